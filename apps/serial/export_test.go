package serial

var (
	Kosaraju     = kosaraju
	LeastMembers = leastMembers
	Louvain      = louvain
	Modularity   = modularity
)
