using SteelCal.Studies.Analyses.Assessment;
using SteelCal.Studies.Analyses.Assessment.Evidence;
using SteelCal.Studies.Analyses.Calibration;
using SteelCal.Studies.Analyses.Calibration.Loads;
using SteelCal.Studies.Analyses.Calibration.Presenting;
using SteelCal.Studies.Analyses.Calibration.Simulation;
using SteelCal.Studies.Execution;
using SteelCal.Studies.Findings;
using SteelCal.Studies.Results;

namespace SteelCal.Studies.StudyFile;

/// <summary>Puts a study's results in reading order: the answer, the findings, each analysis as stated, the evidence, the record.</summary>
internal static class StudyReport
{
    private const int MostSentencesOfKind = 8;

    public static Report Of(StudyDefinition study, long seed, Func<CalibrationResults> judge, RunOptions options)
    {
        var (simulated, outcomes) = InParallel.Both(
            judge, () => study.Assessments.Select((assessment, index) => assessment.Run(Prefix(index), options)).ToList(), options);
        var properties = study.Properties.Select((property, index) => property.Run(Prefix(index))).ToList();
        var named = study.Assessments.Count > 1;
        List<Func<StudyPart>> factors =
            [.. study.Assessments.Select((assessment, index) => (Func<StudyPart>)(() => Assessed(assessment, outcomes[index], named)))];
        if (simulated.Cases.Count > 0)
            factors.Add(() => Simulated(simulated));
        if (simulated.LoadChecks.Count > 0)
            factors.Add(() => Loaded(simulated.LoadChecks));
        if (factors.Count == 0)
            return new(study.Title, [Stated(properties) with { Heading = "The answer", IsFirstScreen = true }, .. Evidence(properties)]);

        // Drawn up once, before two threads ask for them.
        InParallel.ForEach(simulated.Cases, options, result => _ = result.Verdicts);
        List<AssessmentEvidence> Assessments() => outcomes.ConvertAll(outcome => outcome.Evidence);
        IEnumerable<string> further = [.. CheckTable.Sentences(simulated.Checks), .. properties.SelectMany(part => part.Verdicts)];
        var (opening, ofFactors) = InParallel.Both(
            () => FirstScreen.Of(Assessments(), simulated, further, options),
            () => InParallel.Map(factors, part => part(), options),
            options);
        List<StudyPart> parts = [.. ofFactors, .. properties];
        var summary = StudySummary.Of(Assessments(), simulated);
        return new(study.Title, [.. opening, Stated(parts) with { Details = [summary] }, .. Evidence(parts)]) { Summary = summary };

        ReportSection[] Evidence(List<StudyPart> all) => [.. all.SelectMany(part => part.Sections), StudyRecord.Section(study, seed)];
    }

    private static ReportSection Stated(List<StudyPart> parts) => new("Each analysis as stated")
    {
        Paragraphs = [.. parts.SelectMany(part => part.Verdicts).Distinct()],
        Tables = [.. parts.Select(part => part.Answer)],
    };

    private static string Prefix(int index) => index == 0 ? "" : FormattableString.Invariant($"{index + 1}-");

    private static StudyPart Assessed(Assessment assessment, AssessmentOutcome outcome, bool named)
    {
        var answer = outcome.Answer;
        var title = assessment.Name == Assessment.Unnamed ? answer.Title : $"{answer.Title}: {assessment.Name}";
        return new(answer with { Title = title }, outcome.Sentences(MostSentencesOfKind, named), outcome.Sections);
    }

    private static StudyPart Simulated(CalibrationResults simulated)
    {
        var evidence = new ReportSection("Calibration by simulation")
        {
            Figures = [.. new CalibrationFigures(simulated).All],
            Paragraphs = [.. CheckTable.Sentences(simulated.Checks)],
            Tables = [PooledResults.Table(simulated), .. simulated.Checks.Count > 0
                ? [CheckTable.Of(simulated.Checks)]
                : Array.Empty<ResultTable>()],
            Details = [CalibrationTables.Points(simulated), CalibrationTables.Fits(simulated)],
        };
        return new(CalibrationTables.Answer(simulated), [.. CalibrationAnswers.Of(simulated)], [evidence]);
    }

    private static StudyPart Loaded(IReadOnlyList<LoadCheck> checks)
    {
        var evidence = new ReportSection("Full probabilistic check")
        {
            Figures = [.. LoadTables.Figures(checks)],
            Details = [LoadTables.Members(checks)],
        };
        return new(LoadTables.Answer(checks), [.. LoadTables.Answers(checks)], [evidence]);
    }
}
