# Solves the cone programme in a folder by ECOS. Prints the greatest load factor, and the least seconds of three runs.
suppressMessages(library(Matrix))
library(ECOSolveR)

arguments <- commandArgs(trailingOnly = TRUE)
numbers <- function(name) scan(file.path(arguments[1], name), quiet = TRUE)
entries <- function(name) matrix(numbers(name), ncol = 3, byrow = TRUE)

b <- numbers("b")
h <- numbers("h")
a_entries <- entries("A")
g_entries <- entries("G")
columns <- max(a_entries[, 2], g_entries[, 2])
sparse <- function(e, rows) sparseMatrix(e[, 1], e[, 2], x = e[, 3], dims = c(rows, columns))
A <- sparse(a_entries, length(b))
G <- sparse(g_entries, length(h))

objective <- c(-1, rep(0, columns - 1))
cones <- list(l = 0L, q = rep(3L, length(h) / 3), e = 0L)
control <- ecos.control(reltol = as.numeric(arguments[2]), feastol = as.numeric(arguments[3]))

seconds <- Inf
for (run in 1:3) {
  solution <- ECOS_csolve(objective, G, h, cones, A, b, control = control)
  seconds <- min(seconds, solution$timing[["runtime"]])
}
cat(solution$x[1], seconds)
