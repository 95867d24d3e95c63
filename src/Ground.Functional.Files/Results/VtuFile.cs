using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Ground.Functional.Files;

/// <summary>Writes a solved mesh for ParaView, as a VTK unstructured grid.</summary>
public static class VtuFile
{
    private const byte QuadraticHexahedron = 25, QuadraticWedge = 26;

    // Turning z up mirrors a cell. That puts a wedge in VTK's order, and a hexahedron needs its top and bottom swapped.
    private static readonly int[] Swapped = [4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11, 16, 17, 18, 19];

    /// <summary>The solid cells in metres with z up, with the last state and the state at each time that was asked for.</summary>
    public static void Write(FemField field, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(field);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        void Array<T>(string type, string name, int components, T[] values)
            where T : unmanaged
        {
            var bytes = MemoryMarshal.AsBytes(values.AsSpan());
            var length = new byte[sizeof(long)];
            BinaryPrimitives.WriteInt64LittleEndian(length, bytes.Length);
            writer.WriteLine(Invariant($"<DataArray type=\"{type}\" Name=\"{name}\" NumberOfComponents=\"{components}\" format=\"binary\">{Convert.ToBase64String([.. length, .. bytes])}</DataArray>"));
        }

        var (mesh, end) = (field.Mesh, 0);
        var cells = mesh.Cells.Index().Where(cell => cell.Item.Shape is not null).ToList();
        var states = field.Kept.Select(state => (Name: Invariant($" at {state.Days:R} d"), State: state)).Prepend((Name: "", State: field.Last)).ToList();
        writer.WriteLine("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>");
        writer.WriteLine(Invariant($"<Piece NumberOfPoints=\"{mesh.Positions.Count}\" NumberOfCells=\"{cells.Count}\">\n<Points>"));
        Array<double>("Float64", "position", 3, [.. mesh.Positions.SelectMany(at => (double[])[at[0], at[1], -at[2]])]);
        writer.WriteLine("</Points>\n<Cells>");
        Array<int>("Int32", "connectivity", 1, [.. cells.SelectMany(cell => cell.Item.Shape == FiniteElements.Shape.Wedge ? cell.Item.Nodes : Swapped.Select(a => cell.Item.Nodes[a]))]);
        Array<int>("Int32", "offsets", 1, [.. cells.Select(cell => end += cell.Item.Nodes.Length)]);
        Array<byte>("UInt8", "types", 1, [.. cells.Select(cell => cell.Item.Shape == FiniteElements.Shape.Wedge ? QuadraticWedge : QuadraticHexahedron)]);
        writer.WriteLine("</Cells>\n<PointData Vectors=\"displacement (m)\">");
        foreach (var (name, state) in states)
        {
            var nodal = field.NodalValues(state);
            Array<float>("Float32", $"displacement (m){name}", 3, [.. nodal.SelectMany(value => (float[])[(float)value[0], (float)value[1], (float)-value[2]])]);
            Array<float>("Float32", $"pore pressure (kPa){name}", 1, [.. nodal.Select(value => (float)value[Mesh.Water])]);
        }

        writer.WriteLine("</PointData>\n<CellData>");
        Array<int>("Int32", "region", 1, [.. cells.Select(cell => cell.Item.Region)]);
        foreach (var (name, state) in states)
        {
            double[] scales = [1, 1, 1, 1 / Tensor.Root2, -1 / Tensor.Root2, -1 / Tensor.Root2];
            Array<float>("Float32", $"effective stress increase (kPa){name}", Tensor.Size,
                [.. cells.Select(cell => field.StressAt(new(cell.Index, cell.Item.Shape!.Centre), state)).SelectMany(stress => scales.Select((scale, i) => (float)(scale * stress[i])))]);
        }

        writer.WriteLine("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }
}
