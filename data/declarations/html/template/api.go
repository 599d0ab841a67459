package template
import io "io"
import io_fs "io/fs"
import sync "sync"
import text_template "text/template"
import text_template_parse "text/template/parse"
const ErrAmbigContext ErrorCode = 1
const ErrBadHTML ErrorCode = 2
const ErrBranchEnd ErrorCode = 3
const ErrEndContext ErrorCode = 4
const ErrJSTemplate ErrorCode = 12
const ErrNoSuchTemplate ErrorCode = 5
const ErrOutputContext ErrorCode = 6
const ErrPartialCharset ErrorCode = 7
const ErrPartialEscape ErrorCode = 8
const ErrPredefinedEscaper ErrorCode = 11
const ErrRangeLoopReentry ErrorCode = 9
const ErrSlashAmbig ErrorCode = 10
const OK ErrorCode = 0
func (c context) String() string
func (e *Error) Error() string
func (i attr) String() string
func (i delim) String() string
func (i element) String() string
func (i jsCtx) String() string
func (i state) String() string
func (i urlPart) String() string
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
func (t *Template) ParseFS(fs io_fs.FS, patterns ...string) (*Template, error)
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
func ParseFS(fs io_fs.FS, patterns ...string) (*Template, error)
func ParseFiles(filenames ...string) (*Template, error)
func ParseGlob(pattern string) (*Template, error)
func URLQueryEscaper(args ...any) string
type CSS string
type Error struct{ErrorCode ErrorCode; Node text_template_parse.Node; Name string; Line int; Description string}
type ErrorCode int
type FuncMap = text_template.FuncMap
type HTML string
type HTMLAttr string
type JS string
type JSStr string
type Srcset string
type Template struct{escapeErr error; text *text_template.Template; Tree *text_template_parse.Tree; *nameSpace}
type URL string
type attr uint8
type context struct{state state; delim delim; urlPart urlPart; jsCtx jsCtx; jsBraceDepth []int; attr attr; element element; n text_template_parse.Node; err *Error}
type delim uint8
type element uint8
type escaper struct{ns *nameSpace; output map[string]context; derived map[string]*text_template.Template; called map[string]bool; actionNodeEdits map[*text_template_parse.ActionNode][]string; templateNodeEdits map[*text_template_parse.TemplateNode]string; textNodeEdits map[*text_template_parse.TextNode][]byte; rangeContext *rangeContext}
type jsCtx uint8
type nameSpace struct{mu sync.Mutex; set map[string]*Template; escaped bool; esc escaper}
type rangeContext struct{outer *rangeContext; breaks []context; continues []context}
type state uint8
type urlPart uint8
