namespace Ground.Functional;

internal sealed partial class SekiguchiOhtaLaw
{
    /// <summary>The end of a step, for one guess at the value of f there. It starts as the elastic trial state.</summary>
    /// <remarks>
    /// f gives the plastic volumetric strain, that gives the mean stress p, and the two give η*. At that p the yield surface is a
    /// sphere of deviators about p·η0, to which the trial deviator returns radially. What is left to satisfy is the flow rule.
    /// The elastic moduli are secants over the step, so an elastic step of any size is exact.
    /// </remarks>
    private struct ReturnIterate
    {
        private readonly SekiguchiOhtaLaw law;
        private readonly Tensor oldDeviator;
        private readonly Tensor deviatoricStrain;
        private readonly double oldMean;
        private readonly double oldPlasticStrain;
        private readonly double volumetricStrain;

        /// <summary>The elastic trial deviator, measured from the yield surface's centre p·η0.</summary>
        private Tensor relativeTrial;

        /// <summary>Its direction, which is that of the deviatoric plastic flow.</summary>
        private Tensor normal;

        /// <summary>p.</summary>
        private double mean;

        /// <summary>The secant shear modulus G.</summary>
        private double shear;

        /// <summary>The derivative of G by ln p.</summary>
        private double shearSlope;

        /// <summary>The derivative of the plastic volumetric strain by f.</summary>
        private double plasticSlope;

        private double relativeTrialNorm;

        /// <summary>η*.</summary>
        private double eta;

        /// <summary>The step's plastic shear strain, conjugate to q.</summary>
        private double plasticShear;

        /// <summary>The plastic volumetric strain for a unit of plastic shear strain, by the associated flow rule.</summary>
        private double dilatancyRatio;

        private bool isAtVertex;

        public ReturnIterate(SekiguchiOhtaLaw law, Tensor oldStress, double oldPlasticStrain, Tensor strain)
        {
            this.law = law;
            this.oldPlasticStrain = oldPlasticStrain;
            oldDeviator = oldStress.Deviator;
            oldMean = oldStress.Trace / 3;
            deviatoricStrain = strain.Deviator;
            volumetricStrain = strain.Trace;
            IsElastic = true;
            UpdateElasticResponse();
        }

        public bool IsElastic { get; private set; }

        /// <summary>The step's plastic volumetric strain.</summary>
        public double PlasticIncrement { get; private set; }

        /// <summary>That strain, less the one which the flow rule gives.</summary>
        public readonly double Residual => PlasticIncrement - (plasticShear * dilatancyRatio);

        public readonly Tensor Stress
        {
            get
            {
                var centre = mean * (Tensor.One + law.anisotropy);
                return centre + (IsElastic ? relativeTrial : Radius * normal);
            }
        }

        /// <summary>The yield surface's radius at this mean stress.</summary>
        private readonly double Radius => mean * eta / RootThreeHalves;

        /// <summary>Makes this the end of a plastic step with a value of f.</summary>
        public void MoveTo(double f, double logTime, bool atVertex)
        {
            IsElastic = false;
            isAtVertex = atVertex;

            var plasticStrain = law.PlasticStrainAt(f, logTime);
            PlasticIncrement = plasticStrain.Value - oldPlasticStrain;
            plasticSlope = plasticStrain.Slope;
            UpdateElasticResponse();

            // The radial return.
            relativeTrialNorm = relativeTrial.Norm;
            normal = (relativeTrialNorm > 0 ? 1 / relativeTrialNorm : 0) * relativeTrial;
            eta = atVertex ? 0 : (f / law.d) - (law.m * Math.Log(mean / law.preconsolidation));
            plasticShear = Math.Max(0, relativeTrialNorm - Radius) / (2 * shear * RootThreeHalves);
            dilatancyRatio = law.m - eta - (RootThreeHalves * normal.Dot(law.anisotropy));
        }

        /// <summary>
        /// The directional derivatives, along a change of f and of the strain, of the stress and of the equation that fixes f.
        /// That equation is η* = 0 at the vertex, and <see cref="Residual"/> = 0 elsewhere.
        /// </summary>
        public readonly (Tensor Stress, double Equation) Derivative(double dF, Tensor dStrain)
        {
            var dPlasticIncrement = plasticSlope * dF;
            var dLogMean = (dStrain.Trace - dPlasticIncrement) / law.swellingSlope;
            var dMean = mean * dLogMean;
            var dShear = shearSlope * dLogMean;
            var dRelativeTrial = (2 * dShear * deviatoricStrain) + (2 * shear * dStrain.Deviator) - (dMean * law.anisotropy);
            var dCentre = dMean * (Tensor.One + law.anisotropy);
            var dEta = (dF / law.d) - (law.m * dLogMean);
            if (IsElastic)
            {
                return (dCentre + dRelativeTrial, dEta);
            }

            if (isAtVertex || relativeTrialNorm == 0)
            {
                return (dCentre, dEta);
            }

            var dNorm = normal.Dot(dRelativeTrial);
            var dNormal = 1 / relativeTrialNorm * (dRelativeTrial - (dNorm * normal));
            var dRadius = ((dMean * eta) + (mean * dEta)) / RootThreeHalves;
            var dStress = dCentre + (dRadius * normal) + (Radius * dNormal);

            var dPlasticShear = plasticShear > 0
                ? ((dNorm - dRadius) / (2 * shear * RootThreeHalves)) - (plasticShear * dShear / shear)
                : 0;
            var dDilatancyRatio = -(dEta + (RootThreeHalves * dNormal.Dot(law.anisotropy)));
            var dResidual = dPlasticIncrement - (dPlasticShear * dilatancyRatio) - (plasticShear * dDilatancyRatio);
            return (dStress, dResidual);
        }

        /// <summary>Finds p, G and the trial deviator from the volumetric strain that is not plastic.</summary>
        private void UpdateElasticResponse()
        {
            // The moduli are proportional to p, which grows exponentially with the elastic strain.
            var logMeanRatio = (volumetricStrain - PlasticIncrement) / law.swellingSlope;
            var oldShear = law.shearOverBulk * oldMean / law.swellingSlope;
            mean = oldMean * Math.Exp(logMeanRatio);
            shear = oldShear * Exponential.Mean(logMeanRatio);
            shearSlope = oldShear * Exponential.MeanSlope(logMeanRatio);
            relativeTrial = oldDeviator + (2 * shear * deviatoricStrain) - (mean * law.anisotropy);
        }
    }
}
