package serial

var Modularity = modularity
