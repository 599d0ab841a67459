package sync
import internal_sync "internal/sync"
import sync_atomic "sync/atomic"
import unsafe "unsafe"
func (*noCopy) Lock()
func (*noCopy) Unlock()
func (c *Cond) Broadcast()
func (c *Cond) Signal()
func (c *Cond) Wait()
func (m *Map) Clear()
func (m *Map) CompareAndDelete(key any, old any) (deleted bool)
func (m *Map) CompareAndSwap(key any, old any, new any) (swapped bool)
func (m *Map) Delete(key any)
func (m *Map) Load(key any) (value any, ok bool)
func (m *Map) LoadAndDelete(key any) (value any, loaded bool)
func (m *Map) LoadOrStore(key any, value any) (actual any, loaded bool)
func (m *Map) Range(f func(key any, value any) bool)
func (m *Map) Store(key any, value any)
func (m *Map) Swap(key any, value any) (previous any, loaded bool)
func (m *Mutex) Lock()
func (m *Mutex) TryLock() bool
func (m *Mutex) Unlock()
func (o *Once) Do(f func())
func (p *Pool) Get() any
func (p *Pool) Put(x any)
func (rw *RWMutex) Lock()
func (rw *RWMutex) RLock()
func (rw *RWMutex) RLocker() Locker
func (rw *RWMutex) RUnlock()
func (rw *RWMutex) TryLock() bool
func (rw *RWMutex) TryRLock() bool
func (rw *RWMutex) Unlock()
func (wg *WaitGroup) Add(delta int)
func (wg *WaitGroup) Done()
func (wg *WaitGroup) Go(f func())
func (wg *WaitGroup) Wait()
func NewCond(l Locker) *Cond
func OnceFunc(f func()) func()
func OnceValue[T any](f func() T) func() T
func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2)
type Cond struct{noCopy noCopy; L Locker; notify notifyList; checker copyChecker}
type Locker interface{Lock(); Unlock()}
type Map struct{_ noCopy; m internal_sync.HashTrieMap[any, any]}
type Mutex struct{_ noCopy; mu internal_sync.Mutex}
type Once struct{_ noCopy; done sync_atomic.Bool; m Mutex}
type Pool struct{noCopy noCopy; local unsafe.Pointer; localSize uintptr; victim unsafe.Pointer; victimSize uintptr; New func() any}
type RWMutex struct{w Mutex; writerSem uint32; readerSem uint32; readerCount sync_atomic.Int32; readerWait sync_atomic.Int32}
type WaitGroup struct{noCopy noCopy; state sync_atomic.Uint64; sema uint32}
type copyChecker uintptr
type noCopy struct{}
type notifyList struct{wait uint32; notify uint32; lock uintptr; head unsafe.Pointer; tail unsafe.Pointer}
