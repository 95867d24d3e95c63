namespace Ground.Functional;

/// <summary>Forces and moments at the centre of a base, in kN and kN·m, with the signs of <see cref="FootingLoad"/>.</summary>
internal readonly record struct Resultant(
    double Vertical, double HorizontalX = 0, double HorizontalY = 0, double MomentX = 0, double MomentY = 0)
{
    public double Horizontal => Math.Sqrt((HorizontalX * HorizontalX) + (HorizontalY * HorizontalY));

    public bool HasMoment => MomentX != 0 || MomentY != 0;

    /// <summary>Whether it is inclined or eccentric.</summary>
    public bool Leans => HorizontalX != 0 || HorizontalY != 0 || HasMoment;

    /// <summary>Where it meets the base, in metres from the centre. The vertical force must be positive.</summary>
    public (double X, double Y) Eccentricity => (MomentY / Vertical, -MomentX / Vertical);

    /// <summary>Its angle from the downward vertical, in degrees.</summary>
    public double Inclination => double.RadiansToDegrees(Math.Atan2(Horizontal, Vertical));

    public static Resultant operator +(Resultant a, Resultant b) => new(
        a.Vertical + b.Vertical,
        a.HorizontalX + b.HorizontalX,
        a.HorizontalY + b.HorizontalY,
        a.MomentX + b.MomentX,
        a.MomentY + b.MomentY);

    public static Resultant operator *(double factor, Resultant a) =>
        new(factor * a.Vertical, factor * a.HorizontalX, factor * a.HorizontalY, factor * a.MomentX, factor * a.MomentY);

    /// <summary>The same forces about a point that is lower by a height in metres, where the horizontal ones add to the moments.</summary>
    public Resultant MovedDown(double height) => this with
    {
        MomentX = MomentX - (HorizontalY * height),
        MomentY = MomentY + (HorizontalX * height),
    };
}
