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
  # There are no cookies, and on macOS the key for them comes from the Keychain, which wants a signed app.
  enableCookieEncryption: false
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

# By this name a Linux desktop matches the window to its launcher and icon.
extraMetadata:
  desktopName: org.evalmesh.app.desktop
linux:
  syncDesktopName: true
  target: [AppImage, deb]
  category: Graphics
  executableName: evalmesh-app
  maintainer: The EvalMesh contributors
  synopsis: Curves, surfaces and legacy OpenGL programs
appImage:
  # The default would start the app with --no-sandbox on every system.
  executableArgs: []
