package math
const E = 2.718281828459045e+00
const Ln10 = 2.302585092994046e+00
const Ln2 = 6.931471805599453e-01
const Log10E = 4.342944819032518e-01
const Log2E = 1.4426950408889634e+00
const MaxFloat32 = 3.4028234663852886e+38
const MaxFloat64 = 1.7976931348623157e+308
const MaxInt = 9223372036854775807
const MaxInt16 = 32767
const MaxInt32 = 2147483647
const MaxInt64 = 9223372036854775807
const MaxInt8 = 127
const MaxUint = 18446744073709551615
const MaxUint16 = 65535
const MaxUint32 = 4294967295
const MaxUint64 = 18446744073709551615
const MaxUint8 = 255
const MinInt = -9223372036854775808
const MinInt16 = -32768
const MinInt32 = -2147483648
const MinInt64 = -9223372036854775808
const MinInt8 = -128
const Phi = 1.618033988749895e+00
const Pi = 3.141592653589793e+00
const SmallestNonzeroFloat32 = 1.401298464324817e-45
const SmallestNonzeroFloat64 = 5e-324
const Sqrt2 = 1.4142135623730951e+00
const SqrtE = 1.6487212707001282e+00
const SqrtPhi = 1.272019649514069e+00
const SqrtPi = 1.772453850905516e+00
func Abs(x float64) float64
func Acos(x float64) float64
func Acosh(x float64) float64
func Asin(x float64) float64
func Asinh(x float64) float64
func Atan(x float64) float64
func Atan2(y float64, x float64) float64
func Atanh(x float64) float64
func Cbrt(x float64) float64
func Ceil(x float64) float64
func Copysign(f float64, sign float64) float64
func Cos(x float64) float64
func Cosh(x float64) float64
func Dim(x float64, y float64) float64
func Erf(x float64) float64
func Erfc(x float64) float64
func Erfcinv(x float64) float64
func Erfinv(x float64) float64
func Exp(x float64) float64
func Exp2(x float64) float64
func Expm1(x float64) float64
func FMA(x float64, y float64, z float64) float64
func Float32bits(f float32) uint32
func Float32frombits(b uint32) float32
func Float64bits(f float64) uint64
func Float64frombits(b uint64) float64
func Floor(x float64) float64
func Frexp(f float64) (frac float64, exp int)
func Gamma(x float64) float64
func Hypot(p float64, q float64) float64
func Ilogb(x float64) int
func Inf(sign int) float64
func IsInf(f float64, sign int) bool
func IsNaN(f float64) (is bool)
func J0(x float64) float64
func J1(x float64) float64
func Jn(n int, x float64) float64
func Ldexp(frac float64, exp int) float64
func Lgamma(x float64) (lgamma float64, sign int)
func Log(x float64) float64
func Log10(x float64) float64
func Log1p(x float64) float64
func Log2(x float64) float64
func Logb(x float64) float64
func Max(x float64, y float64) float64
func Min(x float64, y float64) float64
func Mod(x float64, y float64) float64
func Modf(f float64) (integer float64, fractional float64)
func NaN() float64
func Nextafter(x float64, y float64) (r float64)
func Nextafter32(x float32, y float32) (r float32)
func Pow(x float64, y float64) float64
func Pow10(n int) float64
func Remainder(x float64, y float64) float64
func Round(x float64) float64
func RoundToEven(x float64) float64
func Signbit(x float64) bool
func Sin(x float64) float64
func Sincos(x float64) (sin float64, cos float64)
func Sinh(x float64) float64
func Sqrt(x float64) float64
func Tan(x float64) float64
func Tanh(x float64) float64
func Trunc(x float64) float64
func Y0(x float64) float64
func Y1(x float64) float64
func Yn(n int, x float64) float64
