namespace Ground.Functional;

/// <summary>A point for a <see cref="RegressionLine"/>. The square of its error in y counts in proportion to its weight.</summary>
internal readonly record struct RegressionPoint(double X, double Y, double Weight);

/// <summary>The straight line y = intercept + slope·x of weighted least squares, with its coefficient of determination R².</summary>
internal readonly record struct RegressionLine(double Intercept, double Slope, double RSquared)
{
    /// <summary>The line through some points. Its numbers are NaN if they all have the same x.</summary>
    public static RegressionLine Through(IReadOnlyList<RegressionPoint> points)
    {
        var totalWeight = points.Sum(point => point.Weight);
        double Mean(Func<RegressionPoint, double> value) => points.Sum(point => point.Weight * value(point)) / totalWeight;

        var meanX = Mean(point => point.X);
        var meanY = Mean(point => point.Y);
        var varianceX = Mean(point => (point.X - meanX) * (point.X - meanX));
        var varianceY = Mean(point => (point.Y - meanY) * (point.Y - meanY));
        var covariance = Mean(point => (point.X - meanX) * (point.Y - meanY));

        var slope = covariance / varianceX;
        var intercept = meanY - (slope * meanX);
        var rSquared = covariance * covariance / (varianceX * varianceY);
        return new(intercept, slope, rSquared);
    }
}
