package suffixarray
import io "io"
import regexp "regexp"
func (x *Index) Bytes() []byte
func (x *Index) FindAllIndex(r *regexp.Regexp, n int) (result [][]int)
func (x *Index) Lookup(s []byte, n int) (result []int)
func (x *Index) Read(r io.Reader) error
func (x *Index) Write(w io.Writer) error
func New(data []byte) *Index
type Index struct{data []byte; sa ints}
type ints struct{int32 []int32; int64 []int64}
