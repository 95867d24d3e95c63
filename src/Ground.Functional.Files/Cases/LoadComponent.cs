namespace Ground.Functional.Files;

/// <summary>One force or moment of a <see cref="FootingLoad"/>, in kN and m. The readers, the writer and the schema use it.</summary>
/// <param name="Key">Its key in a case file.</param>
/// <param name="Description">What an editor shows for the key.</param>
/// <param name="Get">Reads it from a load.</param>
/// <param name="Set">Gives a copy of a load that has it.</param>
internal sealed record LoadComponent(
    string Key, string Description, Func<FootingLoad, double> Get, Func<FootingLoad, double, FootingLoad> Set)
{
    public static readonly LoadComponent Vertical = new(
        "vertical",
        "Positive downwards.",
        load => load.Vertical.Kilonewtons,
        (load, value) => load with { Vertical = Force.FromKilonewtons(value) });

    public static readonly LoadComponent HorizontalX = new(
        "horizontalX",
        "Towards +x.",
        load => load.HorizontalX.Kilonewtons,
        (load, value) => load with { HorizontalX = Force.FromKilonewtons(value) });

    public static readonly LoadComponent HorizontalY = new(
        "horizontalY",
        "Towards +y.",
        load => load.HorizontalY.Kilonewtons,
        (load, value) => load with { HorizontalY = Force.FromKilonewtons(value) });

    public static readonly LoadComponent MomentX = new(
        "momentX",
        "About x. A positive one moves the resultant towards -y.",
        load => load.MomentX.KilonewtonMeters,
        (load, value) => load with { MomentX = Torque.FromKilonewtonMeters(value) })
    { IsMoment = true };

    public static readonly LoadComponent MomentY = new(
        "momentY",
        "About y. A positive one moves the resultant towards +x.",
        load => load.MomentY.KilonewtonMeters,
        (load, value) => load with { MomentY = Torque.FromKilonewtonMeters(value) })
    { IsMoment = true };

    public static readonly LoadComponent[] All = [Vertical, HorizontalX, HorizontalY, MomentX, MomentY];

    public bool IsMoment { get; private init; }

    public ValidRange Range => IsMoment ? Valid.Moment : Valid.Force;

    public Dimension DimensionOn(FootingShape shape) => IsMoment ? LoadDimensions.OfMoment(shape) : LoadDimensions.OfForce(shape);
}
