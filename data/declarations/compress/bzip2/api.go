package bzip2
import io "io"
func (s StructuralError) Error() string
func NewReader(r io.Reader) io.Reader
type StructuralError string
