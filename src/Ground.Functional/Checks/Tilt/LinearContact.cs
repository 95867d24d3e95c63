namespace Ground.Functional;

/// <summary>The pressure under an eccentric load: a plane over the cells that stay in contact, and zero where the base lifts.</summary>
/// <param name="Cells">The cells that stay in contact.</param>
/// <param name="Section">Their section.</param>
/// <param name="PressureOn">The pressure on a cell, over the mean on the whole base. It holds only for a cell in contact.</param>
internal sealed record LinearContact(List<BaseCell> Cells, SectionOfCells Section, Func<BaseCell, double> PressureOn)
{
    /// <summary>Drops the cells that are in tension and balances the load on the rest, until none is in tension.</summary>
    /// <exception cref="NoResultException">So little stays in contact that no plane can be fitted to it.</exception>
    public static LinearContact Of(Footing footing, List<BaseCell> all)
    {
        var wholeArea = all.Sum(cell => cell.Area);
        var inContact = all;
        while (true)
        {
            var section = new SectionOfCells(inContact, isStrip: footing.Shape == FootingShape.Strip);
            if (!section.FixesPlane)
            {
                throw new NoResultException(WarningCodes.NotApplicable, Phrases.BadLoad.TooLittleContact);
            }

            // As in a column under an eccentric force: N/A, and a gradient that carries the moment about the centroid.
            var momentX = wholeArea * (footing.Eccentricity.X - section.Centroid.X);
            var momentY = wholeArea * (footing.Eccentricity.Y - section.Centroid.Y);
            var gradient = section.GradientWith((momentX, momentY));
            double PressureOn(BaseCell cell)
            {
                var (x, y) = section.FromCentroid(cell);
                return (wholeArea / section.Area) + (gradient.X * x) + (gradient.Y * y);
            }

            var pressing = inContact.FindAll(cell => PressureOn(cell) >= 0);
            if (pressing.Count == inContact.Count)
            {
                return new(inContact, section, PressureOn);
            }

            inContact = pressing;
        }
    }
}
