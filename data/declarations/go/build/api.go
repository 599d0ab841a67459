package build
import go_token "go/token"
import io "io"
import io_fs "io/fs"
const AllowBinary ImportMode = 2
const FindOnly ImportMode = 1
const IgnoreVendor ImportMode = 8
const ImportComment ImportMode = 4
func (ctxt *Context) Import(path string, srcDir string, mode ImportMode) (*Package, error)
func (ctxt *Context) ImportDir(dir string, mode ImportMode) (*Package, error)
func (ctxt *Context) MatchFile(dir string, name string) (match bool, err error)
func (ctxt *Context) SrcDirs() []string
func (e *MultiplePackageError) Error() string
func (e *NoGoError) Error() string
func (p *Package) IsCommand() bool
func ArchChar(goarch string) (string, error)
func Import(path string, srcDir string, mode ImportMode) (*Package, error)
func ImportDir(dir string, mode ImportMode) (*Package, error)
func IsLocalImport(path string) bool
type Context struct{GOARCH string; GOOS string; GOROOT string; GOPATH string; Dir string; CgoEnabled bool; UseAllFiles bool; Compiler string; BuildTags []string; ToolTags []string; ReleaseTags []string; InstallSuffix string; JoinPath func(elem ...string) string; SplitPathList func(list string) []string; IsAbsPath func(path string) bool; IsDir func(path string) bool; HasSubdir func(root string, dir string) (rel string, ok bool); ReadDir func(dir string) ([]io_fs.FileInfo, error); OpenFile func(path string) (io.ReadCloser, error)}
type Directive struct{Text string; Pos go_token.Position}
type ImportMode uint
type MultiplePackageError struct{Dir string; Packages []string; Files []string}
type NoGoError struct{Dir string}
type Package struct{Dir string; Name string; ImportComment string; Doc string; ImportPath string; Root string; SrcRoot string; PkgRoot string; PkgTargetRoot string; BinDir string; Goroot bool; PkgObj string; AllTags []string; ConflictDir string; BinaryOnly bool; GoFiles []string; CgoFiles []string; IgnoredGoFiles []string; InvalidGoFiles []string; IgnoredOtherFiles []string; CFiles []string; CXXFiles []string; MFiles []string; HFiles []string; FFiles []string; SFiles []string; SwigFiles []string; SwigCXXFiles []string; SysoFiles []string; CgoCFLAGS []string; CgoCPPFLAGS []string; CgoCXXFLAGS []string; CgoFFLAGS []string; CgoLDFLAGS []string; CgoPkgConfig []string; TestGoFiles []string; XTestGoFiles []string; Directives []Directive; TestDirectives []Directive; XTestDirectives []Directive; Imports []string; ImportPos map[string][]go_token.Position; TestImports []string; TestImportPos map[string][]go_token.Position; XTestImports []string; XTestImportPos map[string][]go_token.Position; EmbedPatterns []string; EmbedPatternPos map[string][]go_token.Position; TestEmbedPatterns []string; TestEmbedPatternPos map[string][]go_token.Position; XTestEmbedPatterns []string; XTestEmbedPatternPos map[string][]go_token.Position}
var Default Context
var ToolDir string
