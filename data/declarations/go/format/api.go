package format
import go_token "go/token"
import io "io"
func Node(dst io.Writer, fset *go_token.FileSet, node any) error
func Source(src []byte) ([]byte, error)
