appId: org.evalmesh.app
productName: EvalMesh
copyright: Copyright © The EvalMesh contributors
directories:
  output: release
  buildResources: assets/icons
icon: assets/icons/icon.png
publish: null

# The bundles hold all that they need, so no node_modules are shipped.
files:
  - dist/app
  - dist/electron
  - LICENSE
  - '!node_modules'
npmRebuild: false

electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: evalmesh
    name: EvalMesh scene
    description: EvalMesh scene
    mimeType: application/x-evalmesh
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.graphics-design

linux:
  target: [AppImage, deb]
  category: Graphics
  executableName: evalmesh-app
  maintainer: The EvalMesh contributors
  synopsis: Curves, surfaces and legacy OpenGL programs
