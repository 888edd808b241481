using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Wording;

// What only the typeset reports say.
internal sealed partial class Words
{
    public string Value => Say("report.documents.value");

    public string Outcome => Say("report.documents.outcome");

    public string UtilisationHeading => Say("report.documents.utilisation-heading");

    public string Compared => Say("report.documents.compared");

    public string SourcesAndCaveats => Say("report.documents.sources-and-caveats");

    public string RulesUsed => Say("report.documents.rules-used");

    public string Edition => Say("report.documents.edition");

    public string Fingerprint => Say("report.documents.fingerprint");

    public string Disclaimer => Say("report.documents.disclaimer");

    public string[] Signers => [Say("report.documents.signers.calculated-by"), Say("report.documents.signers.checked-by")];

    public string SignHere => Say("report.documents.sign-here");

    public string WhatFeedsGoverning => Say("report.documents.what-feeds-governing");

    public string WhatFeeds(string name) => Say("report.documents.what-feeds", ("name", name));

    public RichText FingerprintMeans(RichText files) => SayRich("report.documents.fingerprint-means", ("files", files));

    public RichText GraphCaption(RichText goal, bool showsInputs, int hidden) =>
        RichText.Join(
            " ",
            [
                SayRich("report.documents.graph-caption.each-arrow-leads", ("goal", goal)),
                showsInputs
                    ? Say("report.documents.graph-caption.inputs-shown")
                    : Say("report.documents.graph-caption.inputs-left-out"),
                hidden == 0 ? "" : Say("report.documents.graph-caption.steps-further-back", ("hidden", hidden)),
            ]
        );

    /// <summary>A word of the rule language, as a typeset formula says it.</summary>
    public string Keyword(string word) =>
        word switch
        {
            "if" => Say("report.documents.keyword.if"),
            "then" => Say("report.documents.keyword.then"),
            "else" => Say("report.documents.keyword.else"),
            "otherwise" => Say("report.documents.keyword.otherwise"),
            "and" => Say("report.documents.keyword.and"),
            "or" => Say("report.documents.keyword.or"),
            "not" => Say("report.documents.keyword.not"),
            "true" => Say("report.documents.keyword.true"),
            "false" => Say("report.documents.keyword.false"),
            _ => word,
        };
}
