using MasonryRules.Cases;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>Puts a case file into a form.</summary>
internal static class FormStates
{
    /// <summary>
    /// What a file leaves blank is left for the form. Anything else that is wrong refuses it, since the form would drop that.
    /// </summary>
    public static Result<FormState> Of(RuleLibrary library, WallCase wall, string fileName, Language language)
    {
        var found = library.Find(wall);
        if (!found.IsOk)
        {
            return new(found.Errors);
        }

        var provision = found.Value.Provision;
        var given = new InputReader(wall, provision);
        var errors = given.Errors.Where(error => !InputMessages.IsAboutMissingInput(error)).ToList();
        if (errors.Count > 0)
        {
            return new(errors);
        }

        return new(
            new FormState
            {
                Edition = found.Value.Edition.Name,
                Provision = provision.Name,
                Title = wall.Titles?.In(language) ?? fileName,
                Inputs = (JObject)FormValues.ForForm(new RecordValue(given.Values), provision.Signature.AsRecord(), language),
                Claims = Flatten(wall.Claims, "")
                    .DistinctBy(claim => claim.Path)
                    .ToDictionary(claim => claim.Path, string? (claim) => ClaimInField(claim.Text, language)),
                Doubts = given
                    .Readings.Where(reading => reading.Value.IsDoubtful)
                    .ToDictionary(reading => reading.Key, string? (reading) => reading.Value.Typed),
                IsFile = true,
            }
        );
    }

    /// <summary>A figure with a comma stays as it was written, since its mark may be either kind.</summary>
    private static string ClaimInField(string text, Language language) =>
        text.Contains(',') ? text : FormValues.InField(text, language);

    private static IEnumerable<(string Path, string Text)> Flatten(RawInput? claims, string path) =>
        claims switch
        {
            RawRecord record => record.Fields.SelectMany(field =>
                Flatten(field.Value, path.Length == 0 ? field.Name : $"{path}.{field.Name}")
            ),
            RawList list => list.Items.SelectMany((item, at) => Flatten(item, Paths.Item(path, at))),
            RawText text when !InputReader.IsBlank(text) => [(path, text.Text)],
            _ => [],
        };
}
