using System.Text;

namespace Ground.Functional.Files;

/// <summary>Writes a solved mesh for ParaView, as a VTK unstructured grid.</summary>
public static class VtuFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The solid cells in metres with z up, with the last state and the state at each time that was asked for.</summary>
    public static void Write(FemField field, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(field);

        using var writer = new StreamWriter(stream, Utf8, leaveOpen: true) { NewLine = "\n" };
        new VtuWriter(field, writer).Write();
    }
}
