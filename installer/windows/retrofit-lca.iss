; Inno Setup 6.3 or later. build_bundle.py passes /DVersion. Installs for one user, with no administrator.
[Setup]
AppId=RetrofitLCA
AppName=Retrofit LCA
AppVersion={#Version}
SourceDir=..\..
OutputDir=dist
OutputBaseFilename=retrofit-lca-{#Version}-setup
DefaultDirName={autopf}\Retrofit LCA
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
LicenseFile=LICENSE
SetupIconFile=build\icon.ico
UninstallDisplayIcon={app}\Retrofit LCA.exe
SolidCompression=yes

[InstallDelete]
; Libraries of an earlier release must not mix with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\retrofit-lca\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\Retrofit LCA"; Filename: "{app}\Retrofit LCA.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.rlca"; ValueType: string; ValueData: "RetrofitLCA.Project"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\RetrofitLCA.Project"; ValueType: string; ValueData: "Retrofit LCA project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\RetrofitLCA.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\Retrofit LCA.exe,0"
Root: HKA; Subkey: "Software\Classes\RetrofitLCA.Project\shell\open\command"; ValueType: string; ValueData: """{app}\Retrofit LCA.exe"" ""%1"""

[Run]
Filename: "{app}\Retrofit LCA.exe"; Description: "Open Retrofit LCA"; Flags: nowait postinstall skipifsilent
