//go:build mpi && cgo

package mpi

/*
#cgo pkg-config: ompi-c
#include <mpi.h>

// MPI's handles are macros, which cgo cannot name. Any failure after start ends the whole job.

static int start(int *rank, int *size) {
	int provided;
	int status = MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
	if (status == MPI_SUCCESS) {
		MPI_Comm_rank(MPI_COMM_WORLD, rank);
		MPI_Comm_size(MPI_COMM_WORLD, size);
	}
	return status;
}

static void all_gather(void *mine, int bytes, void *all) {
	MPI_Allgather(mine, bytes, MPI_BYTE, all, bytes, MPI_BYTE, MPI_COMM_WORLD);
}

static void all_to_all(void *send, int *sizes, int *starts, void *receive, int *their_sizes, int *their_starts) {
	MPI_Alltoallv(send, sizes, starts, MPI_BYTE, receive, their_sizes, their_starts, MPI_BYTE, MPI_COMM_WORLD);
}
*/
import "C"

import (
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"strconv"
	"unsafe"

	"github.com/netpad-go/netpad/apps/cluster"
)

// Built says whether this build has MPI.
const Built = true

// Start joins the job, once in a process. Only the calling goroutine may use the ranks, and it must call finish.
func Start() (ranks cluster.Comm, finish func(), err error) {
	runtime.LockOSThread()
	var rank, size C.int
	if status := C.start(&rank, &size); status != C.MPI_SUCCESS {
		return nil, nil, fmt.Errorf("MPI did not start (error %d); check that mpirun belongs to Open MPI", status)
	}
	if launched, err := strconv.Atoi(os.Getenv("OMPI_COMM_WORLD_SIZE")); err == nil && launched != int(size) {
		C.MPI_Finalize()
		return nil, nil, errors.New("the ranks cannot find each other, since mpirun is not from the Open MPI " +
			"that netpad was built with; put that one first on the PATH, or run 'make mpi' again")
	}
	w := &world{rank: int(rank), size: int(size), sent: newLayout(int(size)), received: newLayout(int(size))}
	return w, func() { C.MPI_Finalize() }, nil
}

type world struct {
	rank, size     int
	sent, received layout
}

// layout says where each rank's part of a buffer lies.
type layout struct{ sizes, starts []C.int }

func newLayout(ranks int) layout { return layout{make([]C.int, ranks), make([]C.int, ranks)} }

func (l layout) fill(sizes []int) {
	start := 0
	for rank, size := range sizes {
		l.sizes[rank] = C.int(size)
		l.starts[rank] = C.int(start)
		start += size
	}
	if start > math.MaxInt32 {
		panic("mpi: one exchange holds more bytes than MPI can count")
	}
}

func (w *world) Rank() int { return w.rank }
func (w *world) Size() int { return w.size }

func (w *world) AllGather(mine, all []byte) {
	C.all_gather(address(mine), C.int(len(mine)), address(all))
}

func (w *world) AllToAll(send []byte, sendSizes []int, receive []byte, receiveSizes []int) {
	w.sent.fill(sendSizes)
	w.received.fill(receiveSizes)
	C.all_to_all(
		address(send), &w.sent.sizes[0], &w.sent.starts[0],
		address(receive), &w.received.sizes[0], &w.received.starts[0],
	)
}

// address is never nil, which MPI would refuse even for an empty buffer.
func address(buffer []byte) unsafe.Pointer {
	if len(buffer) == 0 {
		return unsafe.Pointer(new(byte))
	}
	return unsafe.Pointer(&buffer[0])
}
