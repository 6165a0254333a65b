package org.culvertstudio.core.mechanics;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A symmetric stiffness matrix, gathered a term at a time and solved by EJML's sparse Cholesky. */
public final class SparseSystem {
    private final int size;
    private final DMatrixSparseTriplet terms;

    public SparseSystem(int size, int expectedTerms) {
        this.size = size;
        terms = new DMatrixSparseTriplet(size, size, expectedTerms);
    }

    /** Both halves may be given. A negative index is a held freedom, and is passed over. */
    public void add(int row, int column, double term) {
        if (row >= 0 && row <= column) {
            terms.addItem(row, column, term);
        }
    }

    /** From forces to displacements, which are not numbers if the matrix is singular. */
    public UnaryOperator<double[]> factored() {
        var upper = DConvertMatrixStruct.convert(terms, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(upper, null);
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        boolean stable = solver.setA(upper);
        return forces -> {
            var displacements = new DMatrixRMaj(size, 1);
            if (stable) {
                solver.solve(new DMatrixRMaj(forces), displacements);
            } else {
                displacements.fill(Double.NaN);
            }
            return displacements.data;
        };
    }
}
