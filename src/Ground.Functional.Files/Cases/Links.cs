namespace Ground.Functional.Files;

/// <summary>Reads the files that a case file points to. A pointer is a path, or a mapping with the path and how to read it.</summary>
/// <param name="folder">Where paths start from; null if the case did not come from a file, and so may not open any.</param>
internal sealed class Links(string? folder)
{
    private const int MostFiles = 1_000;

    private int opened;

    /// <summary>What the files' readers had to say.</summary>
    public List<DesignWarning> Warnings { get; } = [];

    /// <summary>The hole in the file; null if there is a problem, or it lacks what is wanted.</summary>
    public Borehole? Hole(Field field, string wanted, Func<Borehole, bool> has)
    {
        var (path, id, hints) = field.IsMap ? field.Map(fields => (fields["file"].Required("site.csv").Text(), fields["hole"].Text(), Hints(fields))) : (field.Text(), null, []);
        if (path is null)
        {
            return null;
        }

        // A case that was written on Windows opens anywhere.
        var full = Path.Combine(folder ?? "", path.Replace('\\', '/'));
        if (folder is null || ++opened > MostFiles || !File.Exists(full))
        {
            field.Problem(
                folder is null ? "Only a case that is opened by its path may point to other files." : opened > MostFiles ? "The case points to more than the limit of 1,000 files." : $"There is no file {Problems.Quote(path)}.",
                "Give the path of a file, from the case file's folder, or write the values out.");
            return null;
        }

        var holes = BoreholeFile.Read(InputFile.Open(full), hints).Where(hole => (id ?? hole.Id) == hole.Id && has(hole)).ToList();
        if (holes is not [var found])
        {
            field.Problem(
                holes.Count == 0 ? $"{Problems.Quote(path)} holds no {wanted}{(id is null ? "" : $" for the hole {Problems.Quote(id)}")}." : $"{Problems.Quote(path)} has several holes: {string.Join(", ", holes.Take(100).Select(hole => hole.Id))}.",
                "Check the file, and name a hole as in '{ file: site.ags, hole: BH1 }'.");
            return null;
        }

        Warnings.AddRange(found.Warnings.Select(warning => warning with { Message = $"{Typing.OneLine(Path.GetFileName(full))}: {warning.Message}" }));
        return found with { Warnings = [] };
    }

    /// <summary>One hole from one file or several, of which one has the layers.</summary>
    public Borehole? Log(Field field)
    {
        Borehole? Part(Field each) => Hole(each, "log", _ => true);

        var parts = field.IsList ? field.List(Part) : [Part(field)];
        var holes = parts.OfType<Borehole>().ToList();
        if (holes.FindAll(hole => hole.Layers.Count > 0) is not [var logged])
        {
            if (!parts.Contains(null))
            {
                field.Problem("Exactly one of the files must have layers.", "Point to a log or a table of layers, and list other tables after it.");
            }

            return null;
        }

        var wettest = holes.MinBy(hole => hole.WaterDepth?.Value);
        return logged with
        {
            PenetrationTests = [.. holes.SelectMany(hole => hole.PenetrationTests).OrderBy(test => test.Depth.Value)],
            Samples = [.. holes.SelectMany(hole => hole.Samples)],
            WaterDepth = wettest?.WaterDepth,
            WaterSource = wettest?.WaterSource,
            Sounding = holes.Select(hole => hole.Sounding).FirstOrDefault(each => each is not null),
            Monitoring = holes.Select(hole => hole.Monitoring).FirstOrDefault(each => each is not null),
        };
    }

    private static Dictionary<string, string> Hints(Fields fields)
    {
        var hints = fields["units"].Map(units => units.Keys.Select(key => (key, Unit: units[key].Text() ?? "")).ToDictionary(each => each.key, each => each.Unit)) ?? [];
        if (fields["test"].Text() is { } test)
        {
            hints["test"] = test;
        }

        return hints;
    }
}
