namespace Ground.Functional.Files;

/// <summary>One thing that is wrong with a file.</summary>
/// <param name="File">The file, as its name was given.</param>
/// <param name="Line">The line, counted from 1; null if the problem is with the whole file.</param>
/// <param name="Field">The value concerned, such as <c>ground.layers[1].modulus</c>; empty if there is none.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Remedy">What to do about it.</param>
public sealed record InputProblem(string File, int? Line, string Field, string Cause, string Remedy)
{
    /// <summary>The problem on one line: <c>file:line: field: cause remedy</c>.</summary>
    public override string ToString()
    {
        var place = Line is null ? File : $"{File}:{Line}";
        var subject = Field == "" ? "" : $"{Field}: ";
        return $"{place}: {subject}{Cause} {Remedy}";
    }
}
