using System.ComponentModel;

namespace Ground.Functional.Kernels.Runtime;

/// <summary>
/// For generated code: a kernel bound to its inputs. Each Fill method stores the results from <c>index</c> to
/// <c>limit</c>, a whole number of vectors, from <c>target</c> on, without checking bounds. It stops before the first
/// vector that holds a NaN, and gives the index that it reached.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernelCall
{
    /// <summary>The result for one element.</summary>
    double At(int index);

    /// <summary>Fills two elements at a time.</summary>
    int Fill128(int index, int limit, ref double target);

    /// <summary>Fills four elements at a time.</summary>
    int Fill256(int index, int limit, ref double target);

    /// <summary>Fills eight elements at a time.</summary>
    int Fill512(int index, int limit, ref double target);
}
