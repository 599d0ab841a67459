package js
import internal_synctest "internal/synctest"
const TypeBoolean Type = 2
const TypeFunction Type = 7
const TypeNull Type = 1
const TypeNumber Type = 3
const TypeObject Type = 6
const TypeString Type = 4
const TypeSymbol Type = 5
const TypeUndefined Type = 0
func (c Func) Release()
func (e *ValueError) Error() string
func (e Error) Error() string
func (t Type) String() string
func (v Value) Bool() bool
func (v Value) Call(m string, args ...any) Value
func (v Value) Delete(p string)
func (v Value) Equal(w Value) bool
func (v Value) Float() float64
func (v Value) Get(p string) Value
func (v Value) Index(i int) Value
func (v Value) InstanceOf(t Value) bool
func (v Value) Int() int
func (v Value) Invoke(args ...any) Value
func (v Value) IsNaN() bool
func (v Value) IsNull() bool
func (v Value) IsUndefined() bool
func (v Value) Length() int
func (v Value) New(args ...any) Value
func (v Value) Set(p string, x any)
func (v Value) SetIndex(i int, x any)
func (v Value) String() string
func (v Value) Truthy() bool
func (v Value) Type() Type
func CopyBytesToGo(dst []byte, src Value) int
func CopyBytesToJS(dst Value, src []byte) int
func FuncOf(fn func(this Value, args []Value) any) Func
func Global() Value
func Null() Value
func Undefined() Value
func ValueOf(x any) Value
type Error struct{Value}
type Func struct{Value; bubble *internal_synctest.Bubble; id uint32}
type Type int
type Value struct{_ [0]func(); ref ref; gcPtr *ref}
type ValueError struct{Method string; Type Type}
type ref uint64
