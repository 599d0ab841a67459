package dsa
import io "io"
import math_big "math/big"
const L1024N160 ParameterSizes = 0
const L2048N224 ParameterSizes = 1
const L2048N256 ParameterSizes = 2
const L3072N256 ParameterSizes = 3
func GenerateKey(priv *PrivateKey, rand io.Reader) error
func GenerateParameters(params *Parameters, rand io.Reader, sizes ParameterSizes) error
func Sign(random io.Reader, priv *PrivateKey, hash []byte) (r *math_big.Int, s *math_big.Int, err error)
func Verify(pub *PublicKey, hash []byte, r *math_big.Int, s *math_big.Int) bool
type ParameterSizes int
type Parameters struct{P *math_big.Int; Q *math_big.Int; G *math_big.Int}
type PrivateKey struct{PublicKey; X *math_big.Int}
type PublicKey struct{Parameters; Y *math_big.Int}
var ErrInvalidPublicKey error
