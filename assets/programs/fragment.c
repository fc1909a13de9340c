/* Paste a whole GLUT program here, or only an array and a few gl calls. */
GLfloat points[4][3] = {{-4, -3, 0}, {-2, 4, 0}, {2, -4, 0}, {4, 3, 0}};

glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, &points[0][0]);
glEnable(GL_MAP1_VERTEX_3);
glMapGrid1f(40, 0, 1);
glLineWidth(2);
glEvalMesh1(GL_LINE, 0, 40);
