//go:build mpi && cgo

package mpi

/*
#cgo pkg-config: ompi-c
#include <mpi.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

// MPI's handles are macros, which cgo cannot name. Any failure after start ends the whole job.

// How long a rank polls before it first sleeps. With a core of its own, that outlasts another's shortest sleep,
// or two ranks would keep putting each other to sleep.
static double patience = 200e-6;

static int start(int *rank, int *size) {
	setenv("OMPI_MCA_mpi_yield_when_idle", "0", 0); // see await
	const char *neighbours = getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
	if (neighbours != NULL && atol(neighbours) > sysconf(_SC_NPROCESSORS_ONLN)) {
		patience = 10e-6;
	}
	int provided;
	int status = MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
	if (status == MPI_SUCCESS) {
		MPI_Comm_rank(MPI_COMM_WORLD, rank);
		MPI_Comm_size(MPI_COMM_WORLD, size);
	}
	return status;
}

// await sleeps between polls, for an eighth of the time waited so far and at most a millisecond.
//
// Open MPI's own waits never sleep. They spin, which keeps the awaited rank off the core, or they yield, which hands
// any busy process a whole time slice at every poll. Either way an exchange can take a thousand times too long.
static void await(MPI_Request *request) {
	double since = MPI_Wtime();
	for (int done = 0;;) {
		for (int poll = 0; poll < 8 && !done; poll++) { // Open MPI attends to some of its work only at every eighth
			MPI_Test(request, &done, MPI_STATUS_IGNORE);
		}
		if (done) {
			return;
		}
		double waited = MPI_Wtime() - since;
		if (waited > patience) {
			struct timespec pause = {.tv_nsec = waited < 8e-3 ? waited / 8 * 1e9 : 1e6};
			nanosleep(&pause, NULL);
		}
	}
}

static void all_gather(void *mine, int bytes, void *all) {
	MPI_Request request;
	MPI_Iallgather(mine, bytes, MPI_BYTE, all, bytes, MPI_BYTE, MPI_COMM_WORLD, &request);
	await(&request);
}

static void all_to_all(void *send, int *sizes, int *starts, void *receive, int *their_sizes, int *their_starts) {
	MPI_Request request;
	MPI_Ialltoallv(send, sizes, starts, MPI_BYTE, receive, their_sizes, their_starts, MPI_BYTE, MPI_COMM_WORLD,
		&request);
	await(&request);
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
