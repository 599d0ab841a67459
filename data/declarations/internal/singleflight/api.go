package singleflight
import sync "sync"
func (g *Group) Do(key string, fn func() (any, error)) (v any, err error, shared bool)
func (g *Group) DoChan(key string, fn func() (any, error)) <-chan Result
func (g *Group) ForgetUnshared(key string) bool
type Group struct{mu sync.Mutex; m map[string]*call}
type Result struct{Val any; Err error; Shared bool}
type call struct{wg sync.WaitGroup; val any; err error; dups int; chans []chan<- Result}
