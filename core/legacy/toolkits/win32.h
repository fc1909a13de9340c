/* Win32's windows, messages and WGL. keys.ts adds the keys. Text is `const void *`, so that it may be narrow or wide. */
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <windows.h>

#define PASCAL
#define FAR
#define CONST const
#define _In_
#define _In_opt_
#define UNREFERENCED_PARAMETER(name) (void)(name)
#define LOWORD(value) ((WORD)(DWORD)(value))
#define HIWORD(value) ((WORD)((DWORD)(value) >> 16))
#define LOBYTE(value) ((BYTE)(value))
#define HIBYTE(value) ((BYTE)((WORD)(value) >> 8))
#define MAKELONG(low, high) ((LONG)((WORD)(low) | (DWORD)(WORD)(high) << 16))
#define MAKELPARAM MAKELONG
#define MAKEWPARAM (WPARAM)MAKELONG
#define MAKEPOINTS(value) (*(POINTS *)&(value))
#define GET_X_LPARAM(value) ((int)(short)LOWORD(value))
#define GET_Y_LPARAM(value) ((int)(short)HIWORD(value))
#define GET_WHEEL_DELTA_WPARAM(value) ((short)HIWORD(value))
#define RGB(r, g, b) ((COLORREF)((BYTE)(r) | (BYTE)(g) << 8 | (BYTE)(b) << 16))
#define GetRValue(color) LOBYTE(color)
#define GetGValue(color) HIBYTE(color)
#define GetBValue(color) LOBYTE((color) >> 16)
#define MAKEINTRESOURCE(id) ((LPSTR)(size_t)(WORD)(id))
#define CopyMemory memcpy
#define wsprintf sprintf
#define lstrlen strlen
#define lstrcpy strcpy

typedef unsigned int WPARAM, UINT_PTR;
typedef long LPARAM, LRESULT, LONG_PTR, HRESULT;
typedef unsigned long ULONG_PTR, DWORD_PTR;
typedef int INT_PTR;
typedef WORD ATOM;
typedef wchar_t WCHAR, *LPWSTR, *PWSTR;
typedef const wchar_t *LPCWSTR;
typedef void *PVOID, *HMODULE, *HMENU, *HICON, *HCURSOR, *HBRUSH, *HFONT, *HBITMAP, *HPALETTE, *HGDIOBJ, *HACCEL, *HPEN, *HRGN, *HGLOBAL, *HRSRC;
typedef const void *LPCVOID;
typedef POINT *LPPOINT;
typedef RECT *LPRECT;
typedef int (*PROC)();
typedef LRESULT (*WNDPROC)(HWND, UINT, WPARAM, LPARAM);
typedef INT_PTR (*DLGPROC)(HWND, UINT, WPARAM, LPARAM);
typedef void (*TIMERPROC)(HWND, UINT, UINT_PTR, DWORD);
typedef struct tagPOINTS { SHORT x, y; } POINTS;
typedef struct tagMSG { HWND hwnd; UINT message; WPARAM wParam; LPARAM lParam; DWORD time; POINT pt; } MSG, *LPMSG;
#define WNDCLASS_FIELDS UINT style; WNDPROC lpfnWndProc; int cbClsExtra, cbWndExtra; HINSTANCE hInstance; HICON hIcon; \
  HCURSOR hCursor; HBRUSH hbrBackground; const void *lpszMenuName, *lpszClassName;
typedef struct tagWNDCLASS { WNDCLASS_FIELDS } WNDCLASS, WNDCLASSA, WNDCLASSW;
typedef struct tagWNDCLASSEX { UINT cbSize; WNDCLASS_FIELDS HICON hIconSm; } WNDCLASSEX, WNDCLASSEXA, WNDCLASSEXW;
typedef struct tagCREATESTRUCT {
  LPVOID lpCreateParams; HINSTANCE hInstance; HMENU hMenu; HWND hwndParent; int cy, cx, y, x; LONG style;
  const void *lpszName, *lpszClass; DWORD dwExStyle;
} CREATESTRUCT, *LPCREATESTRUCT;
typedef struct tagPAINTSTRUCT { HDC hdc; BOOL fErase; RECT rcPaint; } PAINTSTRUCT, *LPPAINTSTRUCT;
typedef struct tagPIXELFORMATDESCRIPTOR {
  WORD nSize, nVersion;
  DWORD dwFlags;
  BYTE iPixelType, cColorBits, cRedBits, cRedShift, cGreenBits, cGreenShift, cBlueBits, cBlueShift, cAlphaBits, cAlphaShift, cAccumBits,
       cAccumRedBits, cAccumGreenBits, cAccumBlueBits, cAccumAlphaBits, cDepthBits, cStencilBits, cAuxBuffers, iLayerType, bReserved;
  DWORD dwLayerMask, dwVisibleMask, dwDamageMask;
} PIXELFORMATDESCRIPTOR, *PPIXELFORMATDESCRIPTOR, *LPPIXELFORMATDESCRIPTOR;
typedef struct _devicemode { WORD dmSize, dmDriverExtra; DWORD dmFields, dmBitsPerPel, dmPelsWidth, dmPelsHeight, dmDisplayFrequency; } DEVMODE;
typedef struct tagBITMAP { LONG bmType, bmWidth, bmHeight, bmWidthBytes; WORD bmPlanes, bmBitsPixel; LPVOID bmBits; } BITMAP;
typedef struct tagLOGFONT {
  LONG lfHeight, lfWidth, lfEscapement, lfOrientation, lfWeight;
  BYTE lfItalic, lfUnderline, lfStrikeOut, lfCharSet, lfOutPrecision, lfClipPrecision, lfQuality, lfPitchAndFamily;
  CHAR lfFaceName[32];
} LOGFONT;
typedef struct tagLOGPALETTE { WORD palVersion, palNumEntries; struct { BYTE peRed, peGreen, peBlue, peFlags; } palPalEntry[1]; } LOGPALETTE;
typedef struct _GLYPHMETRICSFLOAT { FLOAT gmfBlackBoxX, gmfBlackBoxY; struct { FLOAT x, y; } gmfptGlyphOrigin; FLOAT gmfCellIncX, gmfCellIncY; } GLYPHMETRICSFLOAT;

enum { WM_NULL, WM_CREATE, WM_DESTROY, WM_MOVE, WM_SIZE = 5, WM_ACTIVATE, WM_SETFOCUS, WM_KILLFOCUS, WM_PAINT = 15, WM_CLOSE, WM_QUIT = 18,
       WM_ERASEBKGND = 20, WM_SHOWWINDOW = 24, WM_ACTIVATEAPP = 28, WM_SETCURSOR = 32, WM_GETMINMAXINFO = 36, WM_SETFONT = 48, WM_NOTIFY = 0x4e,
       WM_CONTEXTMENU = 0x7b, WM_DISPLAYCHANGE = 0x7e, WM_NCCREATE = 0x81, WM_NCDESTROY, WM_KEYDOWN = 0x100, WM_KEYUP, WM_CHAR,
       WM_SYSKEYDOWN = 0x104, WM_SYSKEYUP, WM_SYSCHAR, WM_INITDIALOG = 0x110, WM_COMMAND, WM_SYSCOMMAND, WM_TIMER, WM_HSCROLL, WM_VSCROLL,
       WM_MOUSEMOVE = 0x200, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN, WM_RBUTTONUP, WM_RBUTTONDBLCLK,
       WM_MBUTTONDOWN, WM_MBUTTONUP, WM_MBUTTONDBLCLK, WM_SIZING = 0x214, WM_ENTERSIZEMOVE = 0x231, WM_EXITSIZEMOVE, WM_MOUSELEAVE = 0x2a3,
       WM_QUERYNEWPALETTE = 0x30f, WM_PALETTECHANGED = 0x311, WM_USER = 0x400, WM_APP = 0x8000 };
#define WM_MOUSEWHEEL 0x20a
#define WHEEL_DELTA 120
#define CW_USEDEFAULT ((int)0x80000000)
#define HWND_DESKTOP ((HWND)0)
#define HWND_TOP ((HWND)0)
#define HWND_TOPMOST ((HWND)-1)
#define WS_POPUP 0x80000000u
#define WS_POPUPWINDOW 0x80880000u
enum { WS_OVERLAPPED, WS_TABSTOP = 0x10000, WS_MAXIMIZEBOX = 0x10000, WS_MINIMIZEBOX = 0x20000, WS_GROUP = 0x20000, WS_THICKFRAME = 0x40000,
       WS_SIZEBOX = 0x40000, WS_SYSMENU = 0x80000, WS_HSCROLL = 0x100000, WS_VSCROLL = 0x200000, WS_DLGFRAME = 0x400000, WS_BORDER = 0x800000,
       WS_CAPTION = 0xc00000, WS_OVERLAPPEDWINDOW = 0xcf0000, WS_MAXIMIZE = 0x1000000, WS_CLIPCHILDREN = 0x2000000,
       WS_CLIPSIBLINGS = 0x4000000, WS_VISIBLE = 0x10000000, WS_CHILD = 0x40000000, BS_PUSHBUTTON = 0 };
enum { WS_EX_TOPMOST = 8, WS_EX_TOOLWINDOW = 0x80, WS_EX_WINDOWEDGE = 0x100, WS_EX_CLIENTEDGE = 0x200, WS_EX_OVERLAPPEDWINDOW = 0x300, WS_EX_APPWINDOW = 0x40000 };
enum { CS_VREDRAW = 1, CS_HREDRAW, CS_DBLCLKS = 8, CS_OWNDC = 32, CS_CLASSDC = 64, CS_PARENTDC = 128 };
enum { SW_HIDE, SW_SHOWNORMAL, SW_NORMAL = 1, SW_SHOWMINIMIZED, SW_SHOWMAXIMIZED, SW_MAXIMIZE = 3, SW_SHOW = 5, SW_MINIMIZE, SW_RESTORE = 9, SW_SHOWDEFAULT };
enum { SWP_NOSIZE = 1, SWP_NOMOVE, SWP_NOZORDER = 4, SWP_NOACTIVATE = 16, SWP_FRAMECHANGED = 32, SWP_SHOWWINDOW = 64 };
enum { PM_NOREMOVE, PM_REMOVE, SIZE_RESTORED = 0, SIZE_MINIMIZED, SIZE_MAXIMIZED, WA_INACTIVE = 0, WA_ACTIVE, WA_CLICKACTIVE };
enum { SC_CLOSE = 0xf060, SC_KEYMENU = 0xf100, SC_SCREENSAVE = 0xf140, SC_MONITORPOWER = 0xf170, RDW_INVALIDATE = 1, RDW_UPDATENOW = 0x100 };
enum { MK_LBUTTON = 1, MK_RBUTTON, MK_SHIFT = 4, MK_CONTROL = 8, MK_MBUTTON = 16 };
enum { VK_LBUTTON = 1, VK_RBUTTON, VK_MBUTTON = 4, VK_SHIFT = 16, VK_CONTROL, VK_MENU };
enum { GWL_WNDPROC = -4, GWLP_WNDPROC = -4, GWL_HINSTANCE = -6, GWLP_HINSTANCE = -6, GWL_STYLE = -16, GWL_EXSTYLE = -20, GWL_USERDATA = -21, GWLP_USERDATA = -21 };
enum { SM_CXSCREEN, SM_CYSCREEN, SM_CYCAPTION = 4, SM_CYMENU = 15, SM_CXFULLSCREEN, SM_CYFULLSCREEN, SM_CXFRAME = 32, SM_CYFRAME };
enum { MB_OKCANCEL = 1, MB_YESNOCANCEL = 3, MB_YESNO, MB_ICONSTOP = 16, MB_ICONHAND = 16, MB_ICONQUESTION = 32, MB_ICONWARNING = 48,
       MB_ICONASTERISK = 64, MB_DEFBUTTON2 = 0x100, MB_SYSTEMMODAL = 0x1000, MB_SETFOREGROUND = 0x10000, MB_TOPMOST = 0x40000 };
enum { IDOK = 1, IDCANCEL, IDABORT, IDRETRY, IDIGNORE, IDYES, IDNO };
enum { MF_STRING, MF_BYCOMMAND = 0, MF_ENABLED = 0, MF_UNCHECKED = 0, MF_GRAYED, MF_CHECKED = 8, MF_POPUP = 16, MF_SEPARATOR = 0x800 };
enum { WHITE_BRUSH, LTGRAY_BRUSH, GRAY_BRUSH, DKGRAY_BRUSH, BLACK_BRUSH, NULL_BRUSH, SYSTEM_FONT = 13, DEFAULT_GUI_FONT = 17,
       COLOR_BACKGROUND = 1, COLOR_WINDOW = 5, COLOR_APPWORKSPACE = 12, COLOR_BTNFACE = 15 };
enum { IDI_APPLICATION = 32512, IDI_WINLOGO = 32517, IDC_ARROW = 32512, IDC_IBEAM, IDC_WAIT, IDC_CROSS, IDC_HAND = 32649 };
enum { DM_BITSPERPEL = 0x40000, DM_PELSWIDTH = 0x80000, DM_PELSHEIGHT = 0x100000, DM_DISPLAYFREQUENCY = 0x400000, CDS_FULLSCREEN = 4,
       DISP_CHANGE_SUCCESSFUL = 0, ENUM_CURRENT_SETTINGS = -1 };
enum { PFD_DOUBLEBUFFER = 1, PFD_STEREO, PFD_DRAW_TO_WINDOW = 4, PFD_DRAW_TO_BITMAP = 8, PFD_SUPPORT_GDI = 16, PFD_SUPPORT_OPENGL = 32,
       PFD_GENERIC_FORMAT = 64, PFD_NEED_PALETTE = 128, PFD_SWAP_EXCHANGE = 0x200, PFD_SWAP_COPY = 0x400, PFD_GENERIC_ACCELERATED = 0x1000,
       PFD_SUPPORT_COMPOSITION = 0x8000, PFD_TYPE_RGBA = 0, PFD_TYPE_COLORINDEX, PFD_MAIN_PLANE = 0, WGL_FONT_LINES = 0, WGL_FONT_POLYGONS };
enum { FW_DONTCARE, FW_THIN = 100, FW_NORMAL = 400, FW_REGULAR = 400, FW_MEDIUM = 500, FW_BOLD = 700, ANSI_CHARSET = 0, DEFAULT_CHARSET, SYMBOL_CHARSET,
       GB2312_CHARSET = 134, OUT_DEFAULT_PRECIS = 0, OUT_TT_PRECIS = 4, OUT_OUTLINE_PRECIS = 8, CLIP_DEFAULT_PRECIS = 0, DEFAULT_QUALITY = 0,
       PROOF_QUALITY = 2, ANTIALIASED_QUALITY = 4, CLEARTYPE_QUALITY, DEFAULT_PITCH = 0, FIXED_PITCH, VARIABLE_PITCH, FF_DONTCARE = 0,
       FF_ROMAN = 16, FF_SWISS = 32, FF_MODERN = 48 };
enum { SND_SYNC, SND_ASYNC, SND_NODEFAULT, SND_LOOP = 8, SND_NOSTOP = 16, SND_PURGE = 64, SND_FILENAME = 0x20000, SND_RESOURCE = 0x40004 };
enum { IMAGE_BITMAP, IMAGE_ICON, LR_DEFAULTCOLOR = 0, LR_LOADFROMFILE = 16, LR_DEFAULTSIZE = 64, LR_CREATEDIBSECTION = 0x2000, PC_NOCOLLAPSE = 4 };

#ifdef __cplusplus
extern "C" {
#endif
ATOM RegisterClass(const WNDCLASS *), RegisterClassEx(const WNDCLASSEX *);
HWND CreateWindowEx(DWORD, const void *, const void *, DWORD, int, int, int, int, HWND, HMENU, HINSTANCE, LPVOID);
HWND GetParent(HWND), GetActiveWindow(void);
BOOL DestroyWindow(HWND), ShowWindow(HWND, int), UpdateWindow(HWND), SetWindowText(HWND, const void *);
BOOL GetClientRect(HWND, RECT *), SetWindowPos(HWND, HWND, int, int, int, int, UINT);
LONG GetWindowLong(HWND, int), SetWindowLong(HWND, int, LONG);
int GetSystemMetrics(int), ShowCursor(BOOL), evalmesh_message_box(const void *, UINT);
BOOL GetMessage(MSG *, HWND, UINT, UINT), PeekMessage(MSG *, HWND, UINT, UINT, UINT), WaitMessage(void), TranslateMessage(const MSG *);
LRESULT DispatchMessage(const MSG *), SendMessage(HWND, UINT, WPARAM, LPARAM), DefWindowProc(HWND, UINT, WPARAM, LPARAM);
BOOL PostMessage(HWND, UINT, WPARAM, LPARAM), InvalidateRect(HWND, const RECT *, BOOL), ValidateRect(HWND, const RECT *);
void PostQuitMessage(int);
HDC BeginPaint(HWND, PAINTSTRUCT *);
UINT_PTR SetTimer(HWND, UINT_PTR, UINT, TIMERPROC);
BOOL KillTimer(HWND, UINT_PTR), GetCursorPos(POINT *), SetCursorPos(int, int);
SHORT GetAsyncKeyState(int);

BOOL SetPixelFormat(HDC, int, const PIXELFORMATDESCRIPTOR *), SwapBuffers(HDC), wglMakeCurrent(HDC, HGLRC);
int DescribePixelFormat(HDC, int, UINT, PIXELFORMATDESCRIPTOR *), ChoosePixelFormat(HDC, const PIXELFORMATDESCRIPTOR *);
HGLRC wglCreateContext(HDC), wglGetCurrentContext(void);
HDC wglGetCurrentDC(void);
HFONT CreateFont(int, int, int, int, int, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, DWORD, const void *);
HGDIOBJ SelectObject(HDC, HGDIOBJ);
BOOL wglUseFontBitmaps(HDC, DWORD, DWORD, DWORD), wglUseFontOutlines(HDC, DWORD, DWORD, DWORD, FLOAT, FLOAT, int, GLYPHMETRICSFLOAT *);
HANDLE LoadImage(HINSTANCE, const void *, UINT, int, int, UINT);
int GetObject(HANDLE, int, LPVOID);
#ifdef __cplusplus
}
#endif

/* A window is its own device context, has no frame, and lies at the screen's corner. */
static inline HDC GetDC(HWND window) { return window; }
static inline HWND WindowFromDC(HDC context) { return context; }
static inline BOOL SetRect(RECT *area, int left, int top, int right, int bottom) {
  area->left = left, area->top = top, area->right = right, area->bottom = bottom;
  return TRUE;
}
static inline BOOL EnumDisplaySettings(const void *device, DWORD index, DEVMODE *mode) {
  mode->dmBitsPerPel = 32, mode->dmDisplayFrequency = 60;
  mode->dmPelsWidth = GetSystemMetrics(SM_CXSCREEN), mode->dmPelsHeight = GetSystemMetrics(SM_CYSCREEN);
  return index == 0 || index == (DWORD)ENUM_CURRENT_SETTINGS;
}
static inline HFONT CreateFontIndirect(const LOGFONT *font) { return CreateFont(font->lfHeight, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, font->lfPitchAndFamily, font->lfFaceName); }
#undef MessageBox
#define MessageBox(window, text, title, kind) evalmesh_message_box(text, kind)
#define CreateWindow(...) CreateWindowEx(0, __VA_ARGS__)
#define MoveWindow(window, x, y, width, height, repaints) SetWindowPos(window, 0, x, y, width, height, 0)
#define RedrawWindow(window, area, region, flags) InvalidateRect(window, area, FALSE)
#define CallWindowProc(procedure, ...) ((WNDPROC)(procedure))(__VA_ARGS__)
#define wglSwapLayerBuffers(context, planes) SwapBuffers(context)
#define GetWindowRect GetClientRect
#define GetKeyState GetAsyncKeyState
#define GetFocus GetActiveWindow
#define GetForegroundWindow GetActiveWindow
#define GetWindowLongPtr GetWindowLong
#define SetWindowLongPtr SetWindowLong
#define GetTickCount64 GetTickCount
#define OutputDebugString(text) evalmesh_message_box(text, MB_OK)

/* The host places and decorates the window. These succeed, and change nothing. */
#define ReleaseDC(...) TRUE
#define EndPaint(...) TRUE
#define DeleteObject(...) TRUE
#define DeleteDC(...) TRUE
#define UnregisterClass(...) TRUE
#define AdjustWindowRect(...) TRUE
#define AdjustWindowRectEx(...) TRUE
#define ClientToScreen(...) TRUE
#define ScreenToClient(...) TRUE
#define SetForegroundWindow(...) TRUE
#define ReleaseCapture() TRUE
#define ClipCursor(...) TRUE
#define wglDeleteContext(...) TRUE
#define GetPixelFormat(...) 1
#define IsIconic(...) FALSE
#define GetLastError() 0
#define timeBeginPeriod(...) 0
#define timeEndPeriod(...) 0
#define ChangeDisplaySettings(...) DISP_CHANGE_SUCCESSFUL
#define wglGetProcAddress(...) ((PROC)0)
#define EVALMESH_HANDLE(...) ((HANDLE)1)
#define GetModuleHandle EVALMESH_HANDLE
#define GetStockObject EVALMESH_HANDLE
#define CreateSolidBrush EVALMESH_HANDLE
#define SetCursor EVALMESH_HANDLE
#define SetCapture EVALMESH_HANDLE
#define SetFocus EVALMESH_HANDLE
#define GetDesktopWindow() HWND_DESKTOP
#define CreatePalette EVALMESH_HANDLE
#define SelectPalette EVALMESH_HANDLE
#define RealizePalette(...) 0
#define UnrealizeObject(...) TRUE
#define UpdateColors(...) TRUE

/* Of a resource script, only the first menu is used. */
#define LoadMenu EVALMESH_HANDLE
#define LoadIcon EVALMESH_HANDLE
#define LoadCursor EVALMESH_HANDLE
#define LoadAccelerators EVALMESH_HANDLE
#define GetMenu EVALMESH_HANDLE
#define GetSubMenu EVALMESH_HANDLE
#define LoadString(instance, id, text, room) (*(text) = 0)
#define TranslateAccelerator(...) FALSE
#define GetDialogBaseUnits() MAKELONG(8, 16)
#define GetDlgItem(...) ((HWND)0)
#define IsDialogMessage(...) FALSE
#define CheckMenuItem(...) 0
#define EnableMenuItem(...) 0
#define EndDialog(...) TRUE
#define EVALMESH_LACKS(what) evalmesh_unsupported(__FILE__, __LINE__, what)
#define DialogBox(...) EVALMESH_LACKS("DialogBox")
#define CreateDialog(...) ((HWND)(size_t)EVALMESH_LACKS("CreateDialog"))
#define CreateMenu() ((HMENU)(size_t)EVALMESH_LACKS("CreateMenu"))
#define CreatePopupMenu CreateMenu
#define AppendMenu(...) FALSE
#define SetMenu(...) TRUE
#define TextOut(...) EVALMESH_LACKS("TextOut")

