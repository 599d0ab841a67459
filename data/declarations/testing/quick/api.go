package quick
import math_rand "math/rand"
import reflect "reflect"
func (s *CheckEqualError) Error() string
func (s *CheckError) Error() string
func (s SetupError) Error() string
func Check(f any, config *Config) error
func CheckEqual(f any, g any, config *Config) error
func Value(t reflect.Type, rand *math_rand.Rand) (value reflect.Value, ok bool)
type CheckEqualError struct{CheckError; Out1 []any; Out2 []any}
type CheckError struct{Count int; In []any}
type Config struct{MaxCount int; MaxCountScale float64; Rand *math_rand.Rand; Values func([]reflect.Value, *math_rand.Rand)}
type Generator interface{Generate(rand *math_rand.Rand, size int) reflect.Value}
type SetupError string
