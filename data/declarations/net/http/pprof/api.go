package pprof
import net_http "net/http"
func Cmdline(w net_http.ResponseWriter, r *net_http.Request)
func Handler(name string) net_http.Handler
func Index(w net_http.ResponseWriter, r *net_http.Request)
func Profile(w net_http.ResponseWriter, r *net_http.Request)
func Symbol(w net_http.ResponseWriter, r *net_http.Request)
func Trace(w net_http.ResponseWriter, r *net_http.Request)
