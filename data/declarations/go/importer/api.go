package importer
import go_token "go/token"
import go_types "go/types"
import io "io"
func Default() go_types.Importer
func For(compiler string, lookup Lookup) go_types.Importer
func ForCompiler(fset *go_token.FileSet, compiler string, lookup Lookup) go_types.Importer
type Lookup func(path string) (io.ReadCloser, error)
