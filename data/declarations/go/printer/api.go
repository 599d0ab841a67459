package printer
import go_ast "go/ast"
import go_token "go/token"
import io "io"
const RawFormat Mode = 1
const SourcePos Mode = 8
const TabIndent Mode = 2
const UseSpaces Mode = 4
func (cfg *Config) Fprint(output io.Writer, fset *go_token.FileSet, node any) error
func Fprint(output io.Writer, fset *go_token.FileSet, node any) error
type CommentedNode struct{Node any; Comments []*go_ast.CommentGroup}
type Config struct{Mode Mode; Tabwidth int; Indent int}
type Mode uint
