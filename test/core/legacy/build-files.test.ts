import { expect, it } from 'vitest';
import { targetsOf } from '../../../core/legacy/project/build-files.ts';
import { findDataFile } from '../../../core/legacy/project/data-paths.ts';
import { FileTree } from '../../../core/legacy/project/file-tree.ts';

const SOURCES = { 'src/main.cpp': '', 'src/net/Patch.cpp': '', 'src/win.cpp': '' };
const treeOf = (texts) => new FileTree(Object.keys(texts), (name) => texts[name]);
const read = (name, text, more = {}) => targetsOf(treeOf({ ...SOURCES, ...more, [name]: text }), '');

it.each([
  [
    'Makefile',
    `SRC := $(filter-out src/win.cpp,$(shell find src -name '*.cpp'))
OBJ = $(patsubst src/%.cpp,obj/%.o,$(SRC))
ifeq ($(shell uname),Darwin)
  FLAGS = -DMAC
else
  FLAGS = -DSTEPS=8 \\
    $(addprefix -I,inc) # a comment
endif
app: $(OBJ)
\t$(CXX) -o $@ $^
obj/%.o: src/%.cpp
\t$(CXX) $(FLAGS) -c $<`,
  ],
  ['makefile', 'VPATH = src src/net\nCPPFLAGS += -I inc -DSTEPS=8\nPARTS = main Patch\nall: app\napp: $(PARTS:=.o)'],
  ['GNUmakefile', 'all:\n\tg++ -I./inc -DSTEPS=8 src/m*.cpp src/net/*.cpp -lglut'],
  [
    'CMakeLists.txt',
    `project(App) # (
file(GLOB_RECURSE ALL "src/*.cpp")
if(WIN32)
  add_definitions(-DWINDOWS)
else()
  list(REMOVE_ITEM ALL \${CMAKE_CURRENT_SOURCE_DIR}/src/win.cpp)
endif()
macro(program name)
  ADD_EXECUTABLE(\${name} \${ARGN})
endmacro()
program(\${PROJECT_NAME} \${ALL})
target_include_directories(App PRIVATE "\${App_SOURCE_DIR}/inc" /usr/include)
set(CMAKE_CXX_FLAGS "\${CMAKE_CXX_FLAGS} -Wall -DSTEPS=8")`,
  ],
  [
    'vs/App.vcxproj',
    `<ClCompile><PreprocessorDefinitions>STEPS=8</PreprocessorDefinitions>
<AdditionalIncludeDirectories>$(ProjectDir)..\\inc;C:\\glut;%(AdditionalIncludeDirectories)</AdditionalIncludeDirectories></ClCompile>
<ClCompile Include="..\\src\\main.cpp" /><ClCompile Include="..\\src\\net\\patch.cpp"></ClCompile>
<ClCompile Include="..\\src\\win.cpp"><ExcludedFromBuild Condition="a">true</ExcludedFromBuild></ClCompile>`,
  ],
  [
    'App.vcproj',
    `<Tool AdditionalIncludeDirectories="inc" PreprocessorDefinitions="STEPS=8" />
<File RelativePath=".\\src\\main.cpp" /><File RelativePath="src\\net\\Patch.cpp" />`,
  ],
  [
    'App.dsp',
    `# ADD BASE CPP /D "BASE"\n# ADD CPP /nologo /I ".\\inc" /D "STEPS=8" /c
# Begin Source File\nSOURCE=.\\src\\main.cpp\n# Begin Source File\nSOURCE=".\\src\\net\\Patch.cpp"
# Begin Source File\nSOURCE=.\\src\\win.cpp\n# PROP Exclude_From_Build 1`,
  ],
  [
    'App.pro',
    `NET = src/net\nSOURCES += src/main.cpp \\\n  $\${NET}/Patch.cpp\nwin32:SOURCES += src/win.cpp
win32 {\n DEFINES += WINDOWS\n} else {\n DEFINES += STEPS=8\n}\nINCLUDEPATH += $$PWD/inc`,
  ],
])('reads %s', (name, text) => {
  expect(read(name, text)[0]).toMatchObject({
    sources: ['src/main.cpp', 'src/net/Patch.cpp'],
    includeFolders: ['inc'],
    defines: ['STEPS=8'],
  });
});

it.each([
  ['Makefile', 'CFLAGS = -Imy\\ inc -DLINUX\napp: src/main.o \\ \n  a\\ b&c.c'],
  [
    'CMakeLists.txt',
    'include_directories(my\\ inc)\nadd_definitions(-DLINUX)\nadd_executable(a src/main.cpp "a b&c.c")',
  ],
  [
    'a.pro',
    `SOURCES = src/main.cpp \\\n# src/win.cpp \\\n "a b&c.c"\nINCLUDEPATH += $$quote(my inc)
win32: DEFINES += WINDOWS\nelse: DEFINES += LINUX\nelse: DEFINES += OTHER`,
  ],
  [
    'a.vcxproj',
    `<IncludePath>my%20inc</IncludePath><PreprocessorDefinitions>LINUX;%(PreprocessorDefinitions)</PreprocessorDefinitions>
<ClCompile Condition="a" Include='src\\main.cpp;a b&amp;c.c' />`,
  ],
])('reads spaces, escapes and broken lines in %s', (name, text) => {
  expect(read(name, text, { 'a b&c.c': '' })[0]).toMatchObject({
    sources: ['src/main.cpp', 'a b&c.c'],
    includeFolders: ['my inc'],
    defines: ['LINUX'],
  });
});

it('ends on build files that refer to themselves', () => {
  expect(read('Makefile', 'include Makefile\nA = $(A) $(A) $(A)\napp: app main.o $(A)')[0].sources).toEqual([
    'src/main.cpp',
  ]);
  expect(read('CMakeLists.txt', 'macro(m)\nset(A ${A} ${A} a)\nm()\nendmacro()\nm()\nadd_subdirectory(.)')).toEqual([]);
});

it('passes over a wildcard that names no path', () => {
  expect(read('Makefile', 'app: main.o $(wildcard %.c)')[0].sources).toEqual(['src/main.cpp']);
});

it('finds data as from a build folder', () => {
  const tree = treeOf({ 'data/a.txt': '', 'app/data/a.txt': '', 'bin/Debug/b.bmp': '' });
  const find = (path) => findDataFile(tree, ['app'], path);
  expect(['data/a.txt', '../data/a.txt', '..\\..\\..\\DATA\\a.txt', 'b.bmp', '../c.txt', '..'].map(find)).toEqual([
    'app/data/a.txt',
    'data/a.txt',
    'app/data/a.txt',
    'bin/Debug/b.bmp',
    undefined,
    undefined,
  ]);
});
