namespace SteelCal.Studies;

/// <summary>The tables that <see cref="Study.Calibrate"/> can give.</summary>
public enum CalibrationTable
{
    /// <summary>For each slenderness: the design value, α, and the γM and β of each rule.</summary>
    Points,

    /// <summary>For each case and rule: the γM needed, on average and at the worst slenderness.</summary>
    Answer,

    /// <summary>The curves fitted to the design values.</summary>
    Fits,

    /// <summary>The full probabilistic β of each member.</summary>
    Loads,

    /// <summary>The optimal γM of the full probabilistic check.</summary>
    LoadsAnswer,

    /// <summary>The mean and the highest γM of all the cases that share a rule, a curve, an axis and a grade.</summary>
    Pooled,

    /// <summary>The load at each design point by the calibration's second solver.</summary>
    Checks,

    /// <summary>For each family, grade and rule: the verdict, and the γM needed with its range.</summary>
    Findings,
}
