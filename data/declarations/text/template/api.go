package template
import io "io"
import io_fs "io/fs"
import reflect "reflect"
import sync "sync"
import text_template_parse "text/template/parse"
func (e ExecError) Error() string
func (e ExecError) Unwrap() error
func (t *Template) AddParseTree(name string, tree *text_template_parse.Tree) (*Template, error)
func (t *Template) Clone() (*Template, error)
func (t *Template) DefinedTemplates() string
func (t *Template) Delims(left string, right string) *Template
func (t *Template) Execute(wr io.Writer, data any) error
func (t *Template) ExecuteTemplate(wr io.Writer, name string, data any) error
func (t *Template) Funcs(funcMap FuncMap) *Template
func (t *Template) Lookup(name string) *Template
func (t *Template) Name() string
func (t *Template) New(name string) *Template
func (t *Template) Option(opt ...string) *Template
func (t *Template) Parse(text string) (*Template, error)
func (t *Template) ParseFS(fsys io_fs.FS, patterns ...string) (*Template, error)
func (t *Template) ParseFiles(filenames ...string) (*Template, error)
func (t *Template) ParseGlob(pattern string) (*Template, error)
func (t *Template) Templates() []*Template
func HTMLEscape(w io.Writer, b []byte)
func HTMLEscapeString(s string) string
func HTMLEscaper(args ...any) string
func IsTrue(val any) (truth bool, ok bool)
func JSEscape(w io.Writer, b []byte)
func JSEscapeString(s string) string
func JSEscaper(args ...any) string
func Must(t *Template, err error) *Template
func New(name string) *Template
func ParseFS(fsys io_fs.FS, patterns ...string) (*Template, error)
func ParseFiles(filenames ...string) (*Template, error)
func ParseGlob(pattern string) (*Template, error)
func URLQueryEscaper(args ...any) string
type ExecError struct{Name string; Err error}
type FuncMap map[string]any
type Template struct{name string; *text_template_parse.Tree; *common; leftDelim string; rightDelim string}
type common struct{tmpl map[string]*Template; muTmpl sync.RWMutex; option option; muFuncs sync.RWMutex; parseFuncs FuncMap; execFuncs map[string]reflect.Value}
type missingKeyAction int
type option struct{missingKey missingKeyAction}
