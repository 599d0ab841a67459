package jsonrpc
import io "io"
import net_rpc "net/rpc"
func Dial(network string, address string) (*net_rpc.Client, error)
func NewClient(conn io.ReadWriteCloser) *net_rpc.Client
func NewClientCodec(conn io.ReadWriteCloser) net_rpc.ClientCodec
func NewServerCodec(conn io.ReadWriteCloser) net_rpc.ServerCodec
func ServeConn(conn io.ReadWriteCloser)
