package maps
import internal_abi "internal/abi"
import unsafe "unsafe"
func (it *Iter) Elem() unsafe.Pointer
func (it *Iter) Init(typ *internal_abi.MapType, m *Map)
func (it *Iter) Initialized() bool
func (it *Iter) Key() unsafe.Pointer
func (it *Iter) Map() *Map
func (it *Iter) Next()
func (m *Map) Clear(typ *internal_abi.MapType)
func (m *Map) Clone(typ *internal_abi.MapType) *Map
func (m *Map) Delete(typ *internal_abi.MapType, key unsafe.Pointer)
func (m *Map) Get(typ *internal_abi.MapType, key unsafe.Pointer) (unsafe.Pointer, bool)
func (m *Map) Put(typ *internal_abi.MapType, key unsafe.Pointer, elem unsafe.Pointer)
func (m *Map) PutSlot(typ *internal_abi.MapType, key unsafe.Pointer) unsafe.Pointer
func (m *Map) Used() uint64
func (t *table) Clear(typ *internal_abi.MapType)
func (t *table) Delete(typ *internal_abi.MapType, m *Map, hash uintptr, key unsafe.Pointer) bool
func (t *table) Get(typ *internal_abi.MapType, m *Map, key unsafe.Pointer) (unsafe.Pointer, bool)
func (t *table) Print(typ *internal_abi.MapType, m *Map)
func (t *table) PutSlot(typ *internal_abi.MapType, m *Map, hash uintptr, key unsafe.Pointer) (unsafe.Pointer, bool)
func (t *table) Used() uint64
type Iter struct{key unsafe.Pointer; elem unsafe.Pointer; typ *internal_abi.MapType; m *Map; entryOffset uint64; dirOffset uint64; clearSeq uint64; globalDepth uint8; dirIdx int; tab *table; group groupReference; entryIdx uint64}
type Map struct{used uint64; seed uintptr; dirPtr unsafe.Pointer; dirLen int; globalDepth uint8; globalShift uint8; writing uint8; tombstonePossible bool; clearSeq uint64}
type groupReference struct{data unsafe.Pointer}
type groupsReference struct{data unsafe.Pointer; lengthMask uint64}
type table struct{used uint16; capacity uint16; growthLeft uint16; localDepth uint8; index int; groups groupsReference}
