package weak
import unsafe "unsafe"
func (p Pointer[T]) Value() *T
func Make[T any](ptr *T) Pointer[T]
type Pointer[T any] struct{_ [0]*T; u unsafe.Pointer}
