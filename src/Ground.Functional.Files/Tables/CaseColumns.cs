using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>The heading of a table of cases. It turns each row into the tree of a case file, so that both are read by the same rules.</summary>
internal sealed partial class CaseColumns
{
    private static readonly string[] Names = ["name", "id", "title", "case", "#", "no", "名称", "名前", "ケース", "ケース名", "番号"];

    private static readonly Dictionary<string, string> Japanese = new()
    {
        ["形状"] = "shape",
        ["幅"] = "width",
        ["基礎幅"] = "width",
        ["長さ"] = "length",
        ["基礎長さ"] = "length",
        ["根入れ深さ"] = "depth",
        ["根入れ"] = "depth",
        ["接地圧"] = "pressure",
        ["荷重"] = "load",
        ["地下水位"] = "waterTable",
    };

    private static readonly Dictionary<string, string> Paths = new (string Under, string Keys)[]
    {
        ("footings.0.", "shape width length depth pressure load inclination eccentricityX eccentricityY"),
        ("ground.", "waterTable"),
        ("", "method term thinLayerRule sublayers compare limits.preset limits.immediate limits.consolidation bearing.method bearing.formula bearing.slices"),
    }
    .SelectMany(group => group.Keys.Split(' ').Select(key => (key, Path: group.Under + key))).ToDictionary(each => each.key, each => each.Path);

    private static readonly string[] OfLayer = [.. LayerProperties.All.Select(key => key.Key), "name", "soil", "interface", "underconsolidated", "improvement.ratio", "improvement.modulus", "improvement.cohesion"];

    private readonly List<Column> columns = [];
    private readonly List<int> untitled = [];
    private readonly string file;
    private readonly int width;
    private readonly int? name;

    /// <exception cref="InputException">Lists each heading that is unknown or given twice.</exception>
    public CaseColumns(CsvRow heading, CsvRow? units, string file)
    {
        (this.file, width) = (file, heading.Cells.Count);
        var problems = new Problems(file);
        if (heading.Fault is var (cause, remedy))
        {
            throw problems.Fatal(heading.Line, "", cause, remedy);
        }

        if (heading.Cells.Exists(cell => cell.Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter))))
        {
            throw problems.Fatal(heading.Line, "", "The file is not text.", "Save the sheet as CSV.");
        }

        foreach (var (index, cell) in heading.Cells.Index())
        {
            var (key, unit) = Headings.Split(cell);
            unit = unit == "" && units?.Repeated.Contains(index) is false ? Headings.Unit(units.Cells.ElementAtOrDefault(index) ?? "") : unit;

            // A data frame saves its index as a first column with no heading.
            if (cell == "" && index > 0)
            {
                untitled.Add(index);
            }
            else if (cell == "" || Names.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                name = name is null || heading.Cells[name.Value] == "" ? index : name;
            }
            else if (Headings.Key(key, unit) != "note" && !key.StartsWith("note.", StringComparison.OrdinalIgnoreCase))
            {
                Add(new(index, key, unit == "-" ? "" : unit, PathOf(key, unit)?.Split('.') ?? []), heading.Line, problems);
            }
        }

        if (columns.TrueForAll(column => column.Path.Length == 0))
        {
            throw new Problems(file).Fatal(heading.Line, "", "None of the first rows holds known headings.", "Name the columns like width [m] and layer1.modulus [MPa]. A case file or a log goes to 'ground run'.");
        }

        if (problems.Count == 0 && !columns.Exists(column => column.Path is ["ground", "layers", ..]))
        {
            problems.Add(heading.Line, "", "The table has no layers.", "Add columns such as layer1.modulus and layer1.poisson.");
        }

        problems.ThrowIfAny();
    }

    public static int Known(CsvRow row) => row.Cells.Count(IsKnown);

    public static bool IsOfLayer(string cell) => IsKnown(cell) && LayerHeading().IsMatch(cell);

    /// <summary>Two rows of headings as one. An upper heading that was merged sideways stands over the blanks after it.</summary>
    public static CsvRow Stacked(CsvRow upper, CsvRow lower)
    {
        var (cells, over) = (new List<string>(), "");
        for (var i = 0; i < Math.Max(upper.Cells.Count, lower.Cells.Count); i++)
        {
            var (top, own) = (upper.Cells.ElementAtOrDefault(i) ?? "", lower.Repeated.Contains(i) ? "" : lower.Cells.ElementAtOrDefault(i) ?? "");
            over = top == "" && own != "" ? over : top;
            cells.Add(own == "" ? top : IsKnown($"{over}.{own}") ? $"{over}.{own}" : own);
        }

        return lower with { Cells = cells, Fault = upper.Fault ?? lower.Fault };
    }

    public string? NameOf(CsvRow row) => name is { } index && row.Cells.ElementAtOrDefault(index) is { Length: > 0 } text ? text : null;

    /// <exception cref="InputException">Lists the row's problems, by column.</exception>
    public DesignCase Read(CsvRow row)
    {
        var problems = new Problems(file);
        if (row.Fault is var (cause, remedy))
        {
            throw problems.Fatal(row.Line, "", cause, remedy);
        }

        // A short row may be a cut-off one, and a long one may have had a number split at its comma.
        if (row.Cells.Count <= columns.Max(column => column.Index) || row.Cells.Index().Any(cell => cell.Item != "" && (cell.Index >= width || untitled.Contains(cell.Index))))
        {
            throw problems.Fatal(row.Line, "", $"The row has {row.Cells.Count} cells, which do not match the {width - untitled.Count} headings.", "Give one cell under each heading, empty if need be, and quote a cell that holds the delimiter.");
        }

        var root = new MapNode(row.Line);
        var mark = new DecimalMark(columns.Where(column => column.Path[^1] != "name").Select(column => row.Cells[column.Index]), row.Delimiter);
        foreach (var column in columns.Where(column => row.Cells[column.Index] != ""))
        {
            var cell = row.Cells[column.Index];
            var text = column.Path[^1] == "name" ? cell : mark.Plain(cell)
                ?? throw problems.Fatal(row.Line, column.Key, DecimalMark.Cause(cell), DecimalMark.Remedy);
            Put(root, column.Path, column.Unit != "" && NumberText.Split(text, out var rest).Cause is null && rest == "" ? $"{text} {column.Unit}" : text, problems);
        }

        Put(root, ["format"], "1", problems);
        Put(root, ["compare"], "none", problems);
        Put(root, ["footings", "0", "shape"], "rectangle", problems);
        var designCase = new CaseReader(root, problems).Read();
        try
        {
            problems.ThrowIfAny();
            return designCase! with { Title = NameOf(row) };
        }
        catch (InputException error)
        {
            throw new InputException([.. error.Problems.Select(problem => problem with { Field = ColumnOf(problem.Field) })]);
        }
    }

    private static bool IsKnown(string cell) => Headings.Split(cell) is var (key, unit) && PathOf(key, unit) is not null;

    private static string? PathOf(string key, string unit) => LayerHeading().Match(key) is { Success: true } layer
        ? Array.Find(OfLayer, each => Headings.Bare(each) == Headings.Bare(layer.Groups["key"].Value) || each == Headings.Key(layer.Groups["key"].Value.Trim(' ', '.', '_'), unit)) is { } known
            ? Invariant($"ground.layers.{Number(layer.Groups["number"].Value) - 1}.{known}") : null
        : Paths.FirstOrDefault(each => Headings.Bare(each.Key) == Headings.Bare(Japanese.GetValueOrDefault(key, key))).Value;

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static string ColumnOf(string field) => LayerPath().Replace(field, layer => Invariant($"layer{Number(layer.Groups[1].Value) + 1}")).Replace("footings[0].", "", StringComparison.Ordinal);

    /// <summary>Sets the value at a path, unless it has one.</summary>
    private static void Put(Node node, ReadOnlySpan<string> path, string text, Problems problems)
    {
        if (node is ListNode list)
        {
            while (list.Items.Count <= Number(path[0]))
            {
                list.Add(new MapNode(node.Line), problems);
            }

            Put(list.Items[Number(path[0])], path[1..], text, problems);
            return;
        }

        var map = (MapNode)node;
        if (map.Find(path[0]) is not { } child)
        {
            child = path.Length == 1 ? new TextNode(node.Line, text) : char.IsAsciiDigit(path[1][0]) ? new ListNode(node.Line, path[0]) : new MapNode(node.Line);
            map.Add(path[0], node.Line, child, problems);
        }

        if (path.Length > 1)
        {
            Put(child, path[1..], text, problems);
        }
    }

    [GeneratedRegex(@"^(layer[ _]?(?<number>[1-9][0-9]{0,2})|第?(?<number>[1-9][0-9]{0,2})層目?の?)(?<key>[^0-9].*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LayerHeading();

    [GeneratedRegex(@"^ground\.layers\[([0-9]+)\]")]
    private static partial Regex LayerPath();

    private void Add(Column column, int line, Problems problems)
    {
        var field = Problems.Quote(column.Key).Trim('\'');
        if (column.Path.Length == 0)
        {
            var layer = LayerHeading().Match(column.Key) is { Success: true } match ? match.Groups["number"].Value : "1";
            var near = Typing.Nearest(column.Key, [.. Paths.Keys, .. Names, .. OfLayer.Select(key => $"layer{layer}.{key}")]);
            problems.Add(line, field, "Unknown column.", $"{(near is null ? "Columns are named like width [m] and layer1.modulus [MPa]." : $"Did you mean '{near}'?")} To keep a column of your own, start its heading with 'note.'.");
        }
        else if (columns.Exists(earlier => earlier.Path.SequenceEqual(column.Path)))
        {
            problems.Add(line, field, "The column is given twice.", "Keep one.");
        }

        columns.Add(column);
    }

    private sealed record Column(int Index, string Key, string Unit, string[] Path);
}
