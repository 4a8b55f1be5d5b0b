// Package mpi is a thin layer over Open MPI, and starts mpirun. Only a build with the tag mpi links the
// library; in any other, Start says how to get it.
package mpi

import (
	"cmp"
	"errors"
	"os"
	"strconv"
)

// errAbsent is what a build without MPI answers.
var errAbsent = errors.New("this build of netpad has no MPI; " +
	"run 'make mpi' in netpad's folder, which installs Open MPI and builds bin/netpad with it, " +
	"or use the native engine")

// LaunchedRank returns the rank that mpirun, or a scheduler in its place, gave this process.
func LaunchedRank() (rank int, launched bool) {
	rank, err := strconv.Atoi(cmp.Or(os.Getenv("OMPI_COMM_WORLD_RANK"), os.Getenv("PMIX_RANK")))
	return rank, err == nil
}
