/* Times CHOLMOD's supernodal factorisation of a matrix that is already in the order of elimination.
   The file holds n and the count of entries, then the upper triangle's column starts, rows and values. */
#include <stdio.h>
#include <time.h>
#include <suitesparse/cholmod.h>

int main(int count, char **arguments)
{
    cholmod_common common;
    int size[2];
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (!file || fread(size, sizeof(int), 2, file) != 2) return 1;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_NATURAL;
    common.supernodal = CHOLMOD_SUPERNODAL;
    cholmod_sparse *matrix = cholmod_allocate_sparse(size[0], size[0], size[1], 1, 1, 1, CHOLMOD_REAL, &common);
    if (!fread(matrix->p, sizeof(int), size[0] + 1, file) || !fread(matrix->i, sizeof(int), size[1], file) || !fread(matrix->x, sizeof(double), size[1], file)) return 1;
    cholmod_factor *factor = cholmod_analyze(matrix, &common);
    for (int round = 0; round < 5; round++) {
        struct timespec from, to;
        clock_gettime(CLOCK_MONOTONIC, &from);
        if (!cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) return 1;
        clock_gettime(CLOCK_MONOTONIC, &to);
        printf("%f ", to.tv_sec - from.tv_sec + 1e-9 * (to.tv_nsec - from.tv_nsec));
    }
    return 0;
}
