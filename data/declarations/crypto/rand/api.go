package rand
import io "io"
import math_big "math/big"
func Int(rand io.Reader, max *math_big.Int) (n *math_big.Int, err error)
func Prime(r io.Reader, bits int) (*math_big.Int, error)
func Read(b []byte) (n int, err error)
func Text() string
var Reader io.Reader
