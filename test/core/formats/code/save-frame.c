/* Stands in for glutSwapBuffers: writes the frame's r g b a bytes to $FRAME, the bottom row first, and exits. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

void save_frame(void)
{
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    void *pixels = malloc(4 * width * height);
    FILE *file = fopen(getenv("FRAME"), "wb");
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, 4 * width, height, file);
    exit(fclose(file) != 0 || glGetError() != GL_NO_ERROR);
}
