package bigmod
func (m *Modulus) BitLen() int
func (m *Modulus) Nat() *Nat
func (m *Modulus) Size() int
func (out *Nat) Exp(x *Nat, e []byte, m *Modulus) *Nat
func (out *Nat) ExpShortVarTime(x *Nat, e uint, m *Modulus) *Nat
func (out *Nat) Mod(x *Nat, m *Modulus) *Nat
func (x *Nat) Add(y *Nat, m *Modulus) *Nat
func (x *Nat) BitLenVarTime() int
func (x *Nat) Bits() []uint
func (x *Nat) Bytes(m *Modulus) []byte
func (x *Nat) DivShortVarTime(y uint) uint
func (x *Nat) Equal(y *Nat) choice
func (x *Nat) ExpandFor(m *Modulus) *Nat
func (x *Nat) GCDVarTime(a *Nat, b *Nat) (*Nat, error)
func (x *Nat) InverseVarTime(a *Nat, m *Modulus) (*Nat, bool)
func (x *Nat) IsMinusOne(m *Modulus) choice
func (x *Nat) IsOdd() choice
func (x *Nat) IsOne() choice
func (x *Nat) IsZero() choice
func (x *Nat) Mul(y *Nat, m *Modulus) *Nat
func (x *Nat) SetBytes(b []byte, m *Modulus) (*Nat, error)
func (x *Nat) SetOverflowingBytes(b []byte, m *Modulus) (*Nat, error)
func (x *Nat) SetUint(y uint) *Nat
func (x *Nat) ShiftRightVarTime(n uint) *Nat
func (x *Nat) Sub(y *Nat, m *Modulus) *Nat
func (x *Nat) SubOne(m *Modulus) *Nat
func (x *Nat) TrailingZeroBitsVarTime() uint
type Modulus struct{nat *Nat; odd bool; m0inv uint; rr *Nat}
type Nat struct{limbs []uint}
type choice uint
