using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Ground.Functional.Files;

/// <summary>Writes the XML of one VTK unstructured grid, in metres and kPa. The mesh has z down and the file has z up.</summary>
internal sealed class VtuWriter(FemField field, TextWriter writer)
{
    // VTK's numbers for the 20-node hexahedron and the 15-node wedge.
    private const byte QuadraticHexahedron = 25;
    private const byte QuadraticWedge = 26;

    /// <summary>Turning z up mirrors a cell. That puts a wedge in VTK's order, and a hexahedron needs its top and bottom swapped.</summary>
    private static readonly int[] HexahedronOrder = [4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11, 16, 17, 18, 19];

    /// <summary>
    /// Factors for a tensor's xx, yy, zz, xy, yz and xz. Its shears are held times √2 (Mandel's notation), and turning z up
    /// changes the sign of the last two.
    /// </summary>
    private static readonly double[] StressFactors = [1, 1, 1, 1 / Tensor.Root2, -1 / Tensor.Root2, -1 / Tensor.Root2];

    /// <summary>The cells to write, each with its index in the mesh. An interface has no shape and is left out.</summary>
    private readonly List<(int Index, FiniteElements.Cell Cell)> solids =
        [.. field.Mesh.Cells.Index().Where(cell => cell.Item.Shape is not null)];

    /// <summary>The states to write, each with the ending of its arrays' names.</summary>
    private readonly List<(string Suffix, Snapshot State)> states =
    [
        ("", field.Last),
        .. field.Kept.Select(state => (Invariant($" at {state.Days:R} d"), state)),
    ];

    public void Write()
    {
        writer.WriteLine("""<?xml version="1.0"?>""");
        writer.WriteLine("""<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">""");
        writer.WriteLine("<UnstructuredGrid>");
        writer.WriteLine(Invariant($"""<Piece NumberOfPoints="{field.Mesh.Positions.Count}" NumberOfCells="{solids.Count}">"""));

        WritePoints();
        WriteCells();
        WritePointData();
        WriteCellData();

        writer.WriteLine("</Piece>");
        writer.WriteLine("</UnstructuredGrid>");
        writer.WriteLine("</VTKFile>");
    }

    private void WritePoints()
    {
        List<double> coordinates = [];
        foreach (var position in field.Mesh.Positions)
        {
            coordinates.AddRange(position[0], position[1], -position[2]);
        }

        writer.WriteLine("<Points>");
        WriteArray("Float64", "position", components: 3, coordinates);
        writer.WriteLine("</Points>");
    }

    private void WriteCells()
    {
        List<int> connectivity = [];
        List<int> offsets = [];
        List<byte> types = [];
        foreach (var (_, cell) in solids)
        {
            var isWedge = cell.Shape == CellShape.Wedge;
            connectivity.AddRange(isWedge ? cell.Nodes : HexahedronOrder.Select(node => cell.Nodes[node]));
            offsets.Add(connectivity.Count);
            types.Add(isWedge ? QuadraticWedge : QuadraticHexahedron);
        }

        writer.WriteLine("<Cells>");
        WriteArray("Int32", "connectivity", components: 1, connectivity);
        WriteArray("Int32", "offsets", components: 1, offsets);
        WriteArray("UInt8", "types", components: 1, types);
        writer.WriteLine("</Cells>");
    }

    private void WritePointData()
    {
        writer.WriteLine("""<PointData Vectors="displacement (m)">""");
        foreach (var (suffix, state) in states)
        {
            List<float> displacements = [];
            List<float> porePressures = [];
            foreach (var node in field.NodalValues(state))
            {
                displacements.AddRange((float)node[0], (float)node[1], (float)-node[2]);
                porePressures.Add((float)node[Mesh.Water]);
            }

            WriteArray("Float32", $"displacement (m){suffix}", components: 3, displacements);
            WriteArray("Float32", $"pore pressure (kPa){suffix}", components: 1, porePressures);
        }

        writer.WriteLine("</PointData>");
    }

    private void WriteCellData()
    {
        writer.WriteLine("<CellData>");
        WriteArray("Int32", "region", components: 1, solids.ConvertAll(solid => solid.Cell.Region));
        foreach (var (suffix, state) in states)
        {
            WriteArray("Float32", $"effective stress increase (kPa){suffix}", Tensor.Size, StressesAtCentres(state));
        }

        writer.WriteLine("</CellData>");
    }

    private List<float> StressesAtCentres(Snapshot state)
    {
        List<float> components = [];
        foreach (var (index, cell) in solids)
        {
            var stress = field.StressAt(new(index, cell.Shape!.Centre), state);
            for (var i = 0; i < Tensor.Size; i++)
            {
                components.Add((float)(StressFactors[i] * stress[i]));
            }
        }

        return components;
    }

    /// <summary>An array in VTK's inline binary form: the count of bytes and then the bytes, together in base 64.</summary>
    private void WriteArray<T>(string type, string name, int components, List<T> values)
        where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(values));
        var header = new byte[sizeof(long)];
        BinaryPrimitives.WriteInt64LittleEndian(header, bytes.Length);

        writer.Write(Invariant($"""<DataArray type="{type}" Name="{name}" NumberOfComponents="{components}" format="binary">"""));
        writer.Write(Convert.ToBase64String([.. header, .. bytes]));
        writer.WriteLine("</DataArray>");
    }
}
