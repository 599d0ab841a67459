package elliptic
import io "io"
import math_big "math/big"
func (curve *CurveParams) Add(x1 *math_big.Int, y1 *math_big.Int, x2 *math_big.Int, y2 *math_big.Int) (*math_big.Int, *math_big.Int)
func (curve *CurveParams) Double(x1 *math_big.Int, y1 *math_big.Int) (*math_big.Int, *math_big.Int)
func (curve *CurveParams) IsOnCurve(x *math_big.Int, y *math_big.Int) bool
func (curve *CurveParams) Params() *CurveParams
func (curve *CurveParams) ScalarBaseMult(k []byte) (*math_big.Int, *math_big.Int)
func (curve *CurveParams) ScalarMult(Bx *math_big.Int, By *math_big.Int, k []byte) (*math_big.Int, *math_big.Int)
func GenerateKey(curve Curve, rand io.Reader) (priv []byte, x *math_big.Int, y *math_big.Int, err error)
func Marshal(curve Curve, x *math_big.Int, y *math_big.Int) []byte
func MarshalCompressed(curve Curve, x *math_big.Int, y *math_big.Int) []byte
func P224() Curve
func P256() Curve
func P384() Curve
func P521() Curve
func Unmarshal(curve Curve, data []byte) (x *math_big.Int, y *math_big.Int)
func UnmarshalCompressed(curve Curve, data []byte) (x *math_big.Int, y *math_big.Int)
type Curve interface{Add(x1 *math_big.Int, y1 *math_big.Int, x2 *math_big.Int, y2 *math_big.Int) (x *math_big.Int, y *math_big.Int); Double(x1 *math_big.Int, y1 *math_big.Int) (x *math_big.Int, y *math_big.Int); IsOnCurve(x *math_big.Int, y *math_big.Int) bool; Params() *CurveParams; ScalarBaseMult(k []byte) (x *math_big.Int, y *math_big.Int); ScalarMult(x1 *math_big.Int, y1 *math_big.Int, k []byte) (x *math_big.Int, y *math_big.Int)}
type CurveParams struct{P *math_big.Int; N *math_big.Int; B *math_big.Int; Gx *math_big.Int; Gy *math_big.Int; BitSize int; Name string}
