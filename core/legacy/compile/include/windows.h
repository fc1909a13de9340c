/* As much of Windows and its C library as GLUT programs use. */
#pragma once
#include <errno.h>
#include <time.h>

typedef unsigned char BYTE, UCHAR, byte, boolean, BOOLEAN, *PBYTE, *LPBYTE;
typedef unsigned short WORD, USHORT, *LPWORD;
typedef unsigned long DWORD, ULONG, SIZE_T, COLORREF, *PDWORD, *LPDWORD;
typedef unsigned int UINT;
typedef int BOOL, INT, errno_t;
typedef long LONG;
typedef short SHORT;
typedef float FLOAT;
typedef double DOUBLE;
typedef long long LONGLONG, INT64;
typedef unsigned long long ULONGLONG, UINT64;
typedef int INT32;
typedef unsigned int UINT32;
typedef unsigned short UINT16;
typedef unsigned char UINT8;
typedef char CHAR, TCHAR, _TCHAR, *PCHAR, *LPSTR, *PSTR, *PTSTR, *LPTSTR;
typedef const char *PCSTR, *PCTSTR, *LPCSTR, *LPCTSTR;
typedef void VOID, *LPVOID, *HANDLE, *HWND, *HINSTANCE, *HDC, *HGLRC;
typedef struct tagPOINT { LONG x, y; } POINT;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT;
typedef union { LONGLONG QuadPart; } LARGE_INTEGER;

#pragma pack(push, 1)
typedef struct tagBITMAPFILEHEADER { WORD bfType; DWORD bfSize; WORD bfReserved1, bfReserved2; DWORD bfOffBits; } BITMAPFILEHEADER;
typedef struct tagBITMAPINFOHEADER {
  DWORD biSize;
  LONG biWidth, biHeight;
  WORD biPlanes, biBitCount;
  DWORD biCompression, biSizeImage;
  LONG biXPelsPerMeter, biYPelsPerMeter;
  DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER, *PBITMAPINFOHEADER, *LPBITMAPINFOHEADER;
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD;
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE;
typedef struct tagBITMAPINFO { BITMAPINFOHEADER bmiHeader; RGBQUAD bmiColors[1]; } BITMAPINFO, *PBITMAPINFO, *LPBITMAPINFO;
#pragma pack(pop)

#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#define BI_RGB 0
#define MB_OK 0
#define MB_ICONERROR 16
#define MB_ICONEXCLAMATION 48
#define MB_ICONINFORMATION 64
#define ExitProcess exit
#define TEXT(text) text
#define _T(text) text
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))
#define _countof(array) (sizeof(array) / sizeof *(array))
#define ZeroMemory(place, size) memset(place, 0, size)
#define MessageBox(window, text, title, kind) puts((const char *)(text))
#define MessageBoxA MessageBox
#define GetTickCount() ((DWORD)glutGet(GLUT_ELAPSED_TIME))
#define timeGetTime GetTickCount
#define QueryPerformanceFrequency(out) ((out)->QuadPart = 1000)
#define QueryPerformanceCounter(out) ((out)->QuadPart = GetTickCount(), TRUE)
#define SetConsoleCP(page) TRUE
#define SetConsoleOutputCP(page) TRUE

#define fopen_s(file, name, mode) ((*(file) = fopen(name, mode)) ? 0 : errno)
#define printf_s printf
#define fprintf_s fprintf
#define scanf_s scanf
#define fscanf_s fscanf
#define sscanf_s sscanf
#define _snprintf snprintf
#define stricmp strcasecmp
#define _stricmp strcasecmp
#define _strdup strdup
#define _hypot hypot
#define _isnan isnan
#define _finite isfinite
#define _sleep Sleep
#define memcpy_s(to, room, from, size) (memcpy(to, from, size), 0)
#define getch getchar
#define _getch getchar
#define getche getchar
#define _getche getchar
#define kbhit() 0
#define _kbhit() 0
#define _itoa itoa

static inline void Sleep(DWORD milliseconds) {
  struct timespec span = {milliseconds / 1000, milliseconds % 1000 * 1000000};
  nanosleep(&span, 0);
}
static inline char *itoa(int value, char *text, int base) {
  sprintf(text, base == 16 ? "%x" : base == 8 ? "%o" : "%d", value);
  return text;
}

#ifdef __cplusplus
template <class... T> int sprintf_s(char *to, size_t size, const char *format, T... values) { return snprintf(to, size, format, values...); }
template <size_t N, class... T> int sprintf_s(char (&to)[N], const char *format, T... values) { return snprintf(to, N, format, values...); }
inline int strcpy_s(char *to, size_t size, const char *from) { return strlcpy(to, from, size) >= size; }
inline int strcat_s(char *to, size_t size, const char *from) { return strlcat(to, from, size) >= size; }
template <size_t N> int strcpy_s(char (&to)[N], const char *from) { return strcpy_s(to, N, from); }
template <size_t N> int strcat_s(char (&to)[N], const char *from) { return strcat_s(to, N, from); }
#else
#define sprintf_s snprintf
#define strcpy_s(to, size, from) (strlcpy(to, from, size) >= (size))
#define strcat_s(to, size, from) (strlcat(to, from, size) >= (size))
#endif
