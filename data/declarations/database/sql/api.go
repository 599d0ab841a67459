package sql
import context "context"
import database_sql_driver "database/sql/driver"
import reflect "reflect"
import sync "sync"
import sync_atomic "sync/atomic"
import time "time"
const LevelDefault IsolationLevel = 0
const LevelLinearizable IsolationLevel = 7
const LevelReadCommitted IsolationLevel = 2
const LevelReadUncommitted IsolationLevel = 1
const LevelRepeatableRead IsolationLevel = 4
const LevelSerializable IsolationLevel = 6
const LevelSnapshot IsolationLevel = 5
const LevelWriteCommitted IsolationLevel = 3
func (c *Conn) BeginTx(ctx context.Context, opts *TxOptions) (*Tx, error)
func (c *Conn) Close() error
func (c *Conn) ExecContext(ctx context.Context, query string, args ...any) (Result, error)
func (c *Conn) PingContext(ctx context.Context) error
func (c *Conn) PrepareContext(ctx context.Context, query string) (*Stmt, error)
func (c *Conn) QueryContext(ctx context.Context, query string, args ...any) (*Rows, error)
func (c *Conn) QueryRowContext(ctx context.Context, query string, args ...any) *Row
func (c *Conn) Raw(f func(driverConn any) error) (err error)
func (ci *ColumnType) DatabaseTypeName() string
func (ci *ColumnType) DecimalSize() (precision int64, scale int64, ok bool)
func (ci *ColumnType) Length() (length int64, ok bool)
func (ci *ColumnType) Name() string
func (ci *ColumnType) Nullable() (nullable bool, ok bool)
func (ci *ColumnType) ScanType() reflect.Type
func (db *DB) Begin() (*Tx, error)
func (db *DB) BeginTx(ctx context.Context, opts *TxOptions) (*Tx, error)
func (db *DB) Close() error
func (db *DB) Conn(ctx context.Context) (*Conn, error)
func (db *DB) Driver() database_sql_driver.Driver
func (db *DB) Exec(query string, args ...any) (Result, error)
func (db *DB) ExecContext(ctx context.Context, query string, args ...any) (Result, error)
func (db *DB) Ping() error
func (db *DB) PingContext(ctx context.Context) error
func (db *DB) Prepare(query string) (*Stmt, error)
func (db *DB) PrepareContext(ctx context.Context, query string) (*Stmt, error)
func (db *DB) Query(query string, args ...any) (*Rows, error)
func (db *DB) QueryContext(ctx context.Context, query string, args ...any) (*Rows, error)
func (db *DB) QueryRow(query string, args ...any) *Row
func (db *DB) QueryRowContext(ctx context.Context, query string, args ...any) *Row
func (db *DB) SetConnMaxIdleTime(d time.Duration)
func (db *DB) SetConnMaxLifetime(d time.Duration)
func (db *DB) SetMaxIdleConns(n int)
func (db *DB) SetMaxOpenConns(n int)
func (db *DB) Stats() DBStats
func (dc *driverConn) Close() error
func (ds *driverStmt) Close() error
func (i IsolationLevel) String() string
func (n *NullBool) Scan(value any) error
func (n *NullByte) Scan(value any) error
func (n *NullFloat64) Scan(value any) error
func (n *NullInt16) Scan(value any) error
func (n *NullInt32) Scan(value any) error
func (n *NullInt64) Scan(value any) error
func (n *NullTime) Scan(value any) error
func (n *Null[T]) Scan(value any) error
func (n NullBool) Value() (database_sql_driver.Value, error)
func (n NullByte) Value() (database_sql_driver.Value, error)
func (n NullFloat64) Value() (database_sql_driver.Value, error)
func (n NullInt16) Value() (database_sql_driver.Value, error)
func (n NullInt32) Value() (database_sql_driver.Value, error)
func (n NullInt64) Value() (database_sql_driver.Value, error)
func (n NullTime) Value() (database_sql_driver.Value, error)
func (n Null[T]) Value() (database_sql_driver.Value, error)
func (ns *NullString) Scan(value any) error
func (ns NullString) Value() (database_sql_driver.Value, error)
func (r *Row) Err() error
func (r *Row) Scan(dest ...any) error
func (rs *Rows) Close() error
func (rs *Rows) ColumnTypes() ([]*ColumnType, error)
func (rs *Rows) Columns() ([]string, error)
func (rs *Rows) Err() error
func (rs *Rows) Next() bool
func (rs *Rows) NextResultSet() bool
func (rs *Rows) Scan(dest ...any) error
func (s *Stmt) Close() error
func (s *Stmt) Exec(args ...any) (Result, error)
func (s *Stmt) ExecContext(ctx context.Context, args ...any) (Result, error)
func (s *Stmt) Query(args ...any) (*Rows, error)
func (s *Stmt) QueryContext(ctx context.Context, args ...any) (*Rows, error)
func (s *Stmt) QueryRow(args ...any) *Row
func (s *Stmt) QueryRowContext(ctx context.Context, args ...any) *Row
func (s *connRequestSet) Add(v chan connRequest) connRequestDelHandle
func (s *connRequestSet) CloseAndRemoveAll()
func (s *connRequestSet) Delete(h connRequestDelHandle) bool
func (s *connRequestSet) Len() int
func (s *connRequestSet) TakeRandom() (v chan connRequest, ok bool)
func (tx *Tx) Commit() error
func (tx *Tx) Exec(query string, args ...any) (Result, error)
func (tx *Tx) ExecContext(ctx context.Context, query string, args ...any) (Result, error)
func (tx *Tx) Prepare(query string) (*Stmt, error)
func (tx *Tx) PrepareContext(ctx context.Context, query string) (*Stmt, error)
func (tx *Tx) Query(query string, args ...any) (*Rows, error)
func (tx *Tx) QueryContext(ctx context.Context, query string, args ...any) (*Rows, error)
func (tx *Tx) QueryRow(query string, args ...any) *Row
func (tx *Tx) QueryRowContext(ctx context.Context, query string, args ...any) *Row
func (tx *Tx) Rollback() error
func (tx *Tx) Stmt(stmt *Stmt) *Stmt
func (tx *Tx) StmtContext(ctx context.Context, stmt *Stmt) *Stmt
func Drivers() []string
func Named(name string, value any) NamedArg
func Open(driverName string, dataSourceName string) (*DB, error)
func OpenDB(c database_sql_driver.Connector) *DB
func Register(name string, driver database_sql_driver.Driver)
type ColumnType struct{name string; hasNullable bool; hasLength bool; hasPrecisionScale bool; nullable bool; length int64; databaseType string; precision int64; scale int64; scanType reflect.Type}
type Conn struct{db *DB; closemu sync.RWMutex; dc *driverConn; done sync_atomic.Bool; releaseConnOnce sync.Once; releaseConnCache releaseConn}
type DB struct{waitDuration sync_atomic.Int64; connector database_sql_driver.Connector; numClosed sync_atomic.Uint64; mu sync.Mutex; freeConn []*driverConn; connRequests connRequestSet; numOpen int; openerCh chan struct{}; closed bool; dep map[finalCloser]depSet; lastPut map[*driverConn]string; maxIdleCount int; maxOpen int; maxLifetime time.Duration; maxIdleTime time.Duration; cleanerCh chan struct{}; waitCount int64; maxIdleClosed int64; maxIdleTimeClosed int64; maxLifetimeClosed int64; stop func()}
type DBStats struct{MaxOpenConnections int; OpenConnections int; InUse int; Idle int; WaitCount int64; WaitDuration time.Duration; MaxIdleClosed int64; MaxIdleTimeClosed int64; MaxLifetimeClosed int64}
type IsolationLevel int
type NamedArg struct{_NamedFieldsRequired struct{}; Name string; Value any}
type NullBool struct{Bool bool; Valid bool}
type NullByte struct{Byte byte; Valid bool}
type NullFloat64 struct{Float64 float64; Valid bool}
type NullInt16 struct{Int16 int16; Valid bool}
type NullInt32 struct{Int32 int32; Valid bool}
type NullInt64 struct{Int64 int64; Valid bool}
type NullString struct{String string; Valid bool}
type NullTime struct{Time time.Time; Valid bool}
type Null[T any] struct{V T; Valid bool}
type Out struct{_NamedFieldsRequired struct{}; Dest any; In bool}
type RawBytes []byte
type Result interface{LastInsertId() (int64, error); RowsAffected() (int64, error)}
type Row struct{err error; rows *Rows}
type Rows struct{dc *driverConn; releaseConn func(error); rowsi database_sql_driver.Rows; cancel func(); closeStmt *driverStmt; contextDone sync_atomic.Pointer[error]; closemu sync.RWMutex; lasterr error; closed bool; closemuScanHold bool; hitEOF bool; lastcols []database_sql_driver.Value; raw []byte}
type Scanner interface{Scan(src any) error}
type Stmt struct{db *DB; query string; stickyErr error; closemu sync.RWMutex; cg stmtConnGrabber; cgds *driverStmt; parentStmt *Stmt; mu sync.Mutex; closed bool; css []connStmt; lastNumClosed uint64}
type Tx struct{db *DB; closemu sync.RWMutex; dc *driverConn; txi database_sql_driver.Tx; releaseConn func(error); done sync_atomic.Bool; keepConnOnRollback bool; stmts struct{sync.Mutex; v []*Stmt}; cancel func(); ctx context.Context}
type TxOptions struct{Isolation IsolationLevel; ReadOnly bool}
type connRequest struct{conn *driverConn; err error}
type connRequestAndIndex struct{req chan connRequest; curIdx *int}
type connRequestDelHandle struct{idx *int}
type connRequestSet struct{s []connRequestAndIndex}
type connStmt struct{dc *driverConn; ds *driverStmt}
type depSet map[any]bool
type driverConn struct{db *DB; createdAt time.Time; sync.Mutex; ci database_sql_driver.Conn; needReset bool; closed bool; finalClosed bool; openStmt map[*driverStmt]bool; inUse bool; dbmuClosed bool; returnedAt time.Time; onPut []func()}
type driverStmt struct{sync.Locker; si database_sql_driver.Stmt; closed bool; closeErr error}
type finalCloser interface{finalClose() error}
type releaseConn func(error)
type stmtConnGrabber interface{grabConn(context.Context) (*driverConn, releaseConn, error); txCtx() context.Context}
var ErrConnDone error
var ErrNoRows error
var ErrTxDone error
